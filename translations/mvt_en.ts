<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>mvt::ui::BoardDialogs</name>
    <message numerus="yes">
        <source>For pulses turned upright, the DAC gives up to %n threshold(s) from %1 to %2, in steps of %3.</source>
        <translation>
            <numerusform>For pulses turned upright, the DAC gives up to %n threshold from %1 to %2, in steps of %3.</numerusform>
            <numerusform>For pulses turned upright, the DAC gives up to %n thresholds from %1 to %2, in steps of %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::CalibrationPage</name>
    <message numerus="yes">
        <source>%n more warning(s).</source>
        <translation>
            <numerusform>%n more warning.</numerusform>
            <numerusform>%n more warnings.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::MessageBar</name>
    <message numerus="yes">
        <source>…and %n more warning(s); &quot;mvt info&quot; lists them all.</source>
        <translation>
            <numerusform>…and %n more warning; &quot;mvt info&quot; lists them all.</numerusform>
            <numerusform>…and %n more warnings; &quot;mvt info&quot; lists them all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::MismatchPane</name>
    <message numerus="yes">
        <source>%1, %n pulse(s)</source>
        <translation>
            <numerusform>%1, %n pulse</numerusform>
            <numerusform>%1, %n pulses</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::Optimisation</name>
    <message numerus="yes">
        <source>Converged after %n iteration(s).</source>
        <translation>
            <numerusform>Converged after %n iteration.</numerusform>
            <numerusform>Converged after %n iterations.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stopped after %n iteration(s).</source>
        <translation>
            <numerusform>Stopped after %n iteration.</numerusform>
            <numerusform>Stopped after %n iterations.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::ReadoutRows</name>
    <message numerus="yes">
        <source>Against %1, on %n held-out pulse(s).</source>
        <translation>
            <numerusform>Against %1, on %n held-out pulse.</numerusform>
            <numerusform>Against %1, on %n held-out pulses.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::ReconstructPane</name>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation>
            <numerusform>%n event</numerusform>
            <numerusform>%n events</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All %n channel(s)</source>
        <translation>
            <numerusform>All %n channel</numerusform>
            <numerusform>All %n channels</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::SpectrumPane</name>
    <message numerus="yes">
        <source>The window holds %1 of %n usable pulse(s).</source>
        <translation>
            <numerusform>The window holds %1 of %n usable pulse.</numerusform>
            <numerusform>The window holds %1 of %n usable pulses.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::WaveformsPane</name>
    <message numerus="yes">
        <source>%n picked</source>
        <translation>
            <numerusform>%n picked</numerusform>
            <numerusform>%n picked</numerusform>
        </translation>
    </message>
</context>
</TS>
