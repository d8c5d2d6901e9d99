<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>appearance</name>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>The folder cannot be made: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a folder for the channels&apos; results.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the folder that a study of all channels was saved in, or run that again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no %1 in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list of channels is empty, or of another version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list of channels is damaged (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No temporary folder can be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a folder to save the results in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studying channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trying the shared ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is in %1, but the first channel is in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study files of one set-up together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choosing the shared ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write 1/8 to 8/8 for the parts of eight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimator &quot;%1&quot; cannot run on a board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one that works from crossing times alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder that exists, is writable and has free space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder or a device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name an ordinary file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is also an input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another name for the output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a voltage such as 250mV or 0.25V.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data is in ADC counts: write a plain number, or give the volts per count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a time such as 40ns or 5.77ps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a frequency such as 500MHz or 16GHz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write an energy such as 511keV or 1.275MeV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a plain number such as 0.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the wrong unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing pulse families</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>usable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>piled up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cut off by the record&apos;s ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one sample wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with samples that are not numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>breaks %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above the top of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>closer than %1 to threshold %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>closer than %1 to the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>closer than %1 to the top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With these %1 thresholds, the smallest pulses in the window cross too few to be identified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more thresholds, fewer locks, a lower top or a narrower window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching for the best ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ladder cannot have %1 thresholds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The top of the range (%1) is not above the baseline (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise the top. Levels are absolute, on an axis where pulses point up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spacing must be above zero, by at least a billionth of the range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two thresholds cannot share a level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 thresholds are locked, but the ladder is to have only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock some, or ask for more thresholds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the lock at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 thresholds %2 apart do not fit between %3 and %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use fewer thresholds, a higher top or a smaller spacing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 thresholds %2 apart between %3 and %4 conflict with %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relax that, or change the spacing or the number of thresholds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These %1 thresholds cannot tell the pulse&apos;s parameters apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more thresholds, a wider range or a simpler pulse family, or hold parameters fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 unknown parameters cannot be identified from %2 crossing times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use at least %1 thresholds, or hold parameters fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the peak at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the baseline at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 thresholds needed to identify a pulse that peaks at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subset holds no unknown parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the parameters of interest, such as A and t0, and do not hold them fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 is held fixed, so its error is zero with any ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it unknown, or choose another criterion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>−log variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D-optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log det</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude-optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charge-optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time-optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak-optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D for a subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A-optimal (trace)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>−log trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E-optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log eigenvalue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the pair gap of %1 under the peak at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper&apos;s recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radix is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use 2, 10 or 16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file goes on after the semicolon that ends the vector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move comments out of the vector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The levels are in ADC counts, and a DAC needs volts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the data with its volts per count, or choose no DAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold %1 needs a negative level, %2, and the %3 is unipolar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the front end&apos;s offset (--dac-offset), or a profile with positive polarity if the front end inverts the pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold %1 needs %2, which is out of the range of the %3: %4 to %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the threshold, or check the full scale, the gain and the offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are %1 thresholds, but only %2 DAC channels for them on the %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use fewer thresholds, a longer channel map, or a DAC with more channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are %1 thresholds, but offsets for only %2 comparators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give an offset for each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds %1 and %2 fall on one code, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once rounded, threshold %1 is not below threshold %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move them at least %1 apart, or use a finer DAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed point in ticks of %1, against floating point, on %2 held-out pulses:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed point in ticks of %1, against floating point, on %2 model pulses:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 rms, at most %3, so its sigma goes from %4 to %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 rms, at most %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds the calibrated estimator, though &quot;%1&quot; is the chosen one. To compare, run mvt reconstruct with --estimator calibrated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimator was trained for levels up to %1 from those that the DAC gives. Run the study with this profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimator was trained for another TDC step than the profile&apos;s. Run the study with this profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimator has learned nothing: too few pulses cross the ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower the thresholds, or record more pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verilog package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VHDL package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xilinx .coe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$readmemh .mem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intel .mif</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intel HEX</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intel HEX, addressed by word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TRB LTC2600 .db</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TRB LTC2600 .db, in whole mV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimator: JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimator: C, floating point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimator: C, fixed point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimator: test vectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ending of &quot;%1&quot; names no format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format &quot;%1&quot; holds DAC codes, and no DAC is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a hardware profile, such as ad5668: with --dac, or in the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format &quot;%1&quot; cannot hold bare codes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for SPI words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no calibrated estimator for this ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export from the project of one channel, as a study saves it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimator&apos;s range does not fit fixed point at this TDC step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a coarser step, or export it in floating point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DAC reaches from %1 to %2, but the pulses, turned upright, run from %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the full scale and the gain. Negative pulses on a unipolar DAC need an offset, or a profile with positive polarity if the front end inverts them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DAC does not reach the locked level of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move or unlock it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DAC has too few codes to keep these %1 thresholds apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use fewer thresholds, fewer locks or a finer DAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ladder was designed on simulated data, and Intel HEX has no comments to say so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record&apos;s length, type or checksum is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the file from a copy, or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address %1 comes twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the file again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file goes on after its end record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Addressing by word is unverified; for Quartus, prefer .mif.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s %1 bytes are no whole number of words for the %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the profile that the file was written for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no ladder for the input &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study the array with this profile, which gives the input a stand-in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two inputs use channel %1 of DAC %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the channel map of &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unused DAC channels have no entry among the bare codes, so a code&apos;s place is not its channel&apos;s number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unverified for the %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 reference cannot give a full scale of %2 V, so the %3 one is set up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds outside the comparators&apos; range of %1 to %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These channels have no design, and the shared ladder stands in: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A memory file holds DAC codes, and no DAC is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has fewer entries than its comment says; it may be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore it from a copy, or delete the comment if you removed some.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was written for other hardware (%1) than the profile&apos;s (%2). The levels are those that its codes give with the profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds one ladder, and the profile has several inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the channel that it is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code %1 has over %2 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold %1 is stated as %2, but with this profile its code gives %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the profile that the file was written for, or keep only the codes or only the levels in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ladder is for %1 pulses, and these are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the channel and the polarity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds only DAC codes, and no DAC is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The thresholds do not move away from the baseline of %1 pulses in turn, so they are numbered anew. Check the polarity and the channel map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The levels fall, so the pulses are taken as negative. If the file only lists the highest first, give the polarity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the lowest threshold up, the file sets DAC channels %1. Give the profile that channel map before you export a new ladder for this board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With this profile, codes would go to other DAC channels than they do in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the board&apos;s channel map and polarity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds %1 ladders, and none for channel &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They run from &quot;%1&quot; to &quot;%2&quot;. A profile that lists its inputs gives them names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no thresholds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file with a ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ladders differ in length; the file may be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check how many inputs the profile gives a DAC, or restore the file from a copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level of %1 does not go with the real level of %2 beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After changing a level, delete the real levels and the codes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level %1 has no unit, and would be read as volts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write 0.054 or &quot;54mV&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a DAC code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give whole numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lists of levels and codes are missing, or differ in length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write, for example, {&quot;thresholds_v&quot;: [0.054, 0.105]}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has format version %1; this program reads version %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with a newer MVT Workbench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a ladder (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; means the same as an earlier one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head the column level_mV, level_V or code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one such as 6554 or 0x199A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than there are headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write decimals with a point, or separate the cells by semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold %1 comes twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each threshold one row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The thresholds&apos; numbers have a gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a row for each, and head a column of channels &quot;channel&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has several columns, and no heading says which holds the levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; has two units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word %1 sets the %2 up for another reference or full scale than the profile&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the board&apos;s full scale and reference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word %1 neither initialises the %2 nor sets one of its channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the profile that the file was written for, or add the word to its set-up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file sets no threshold of an input on or before DAC %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the profile&apos;s channel map and chains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file sets DAC channel %1, which follows no threshold of the profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the profile&apos;s channel map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s %1 bare codes do not make ladders that rise or fall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the profile&apos;s channel map and inputs, and name the input if the file is for one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s words have over %1 bits, and the profile describes no frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is &quot;%1&quot; where &quot;%2&quot; belongs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the file, or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number of up to 32 bits in base %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory has nothing at address %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a file that fills the memory from address 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore it from a copy, or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The depth or the width is missing or too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give up to %1 words of up to 32 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value has over %1 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An address lies outside the depth of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the depth or the address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template asks for &quot;%1&quot;, which has no value there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its spelling and its section. Codes and words need a hardware profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template includes &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the whole template in one file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template is not valid: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close each {{name}}, and end each {{#section}} with {{/section}}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 is %2 V.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bare number is volts: write 2.5 or 2500mV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the frame&apos;s bits, command and shifts against the data sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code or the address does not fit into a word of %1 bits; 32 is the most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame has %1 addresses for %2 channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the word for DAC channel %1, the command, the address and the code overlap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word %1 has over %2 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gain is not above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its size, and the profile&apos;s polarity for a front end that inverts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comparator&apos;s offset is %1 V, over half the full scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bare number is volts: write 0.003 or 3mV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel map names DAC channel %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use channels from 0 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel map names DAC channel %1 twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each threshold a channel of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chain of DACs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write BOARD:CHAIN:LENGTH, as in f300:1:4, with at most %1 DACs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 has no set-up for a full scale of %2 V.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 has no set-up for a full scale of %2 V with the reference &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from: %1; or give the words under &quot;setups&quot; in a profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile &quot;%1&quot; has no input for channel &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it to the profile&apos;s inputs, which run from &quot;%1&quot; to &quot;%2&quot;, or choose one with --input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 has %2 bits, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the part&apos;s own profile, the generic one, or a profile with another frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A DAC cannot have %1 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use from 1 to 24.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A DAC cannot have %1 channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use from 1 to 256.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The full scale is not above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a positive value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>full scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lowest output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 inputs cannot share a DAC of %2 channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The TDC&apos;s step is not between zero and a microsecond.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bare number is seconds: write 1e-11 or 10ps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comparators&apos; range is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its lower end first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are words to send, but no frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe the part&apos;s frame too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input &quot;%1&quot; has no name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name each input after the channel that is wired to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chain %1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each chain once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some offsets have no unit and would be read as volts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the unit on each one, as in 1.5mV,-2mV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a DAC channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List one for each threshold, counting from 0: 7,6,5,4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not allowed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give text in quotation marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a small whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give hexadecimal digits in quotation marks, as in &quot;08000001&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a list in square brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give keys and values in curly brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>key &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the lower and the upper end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no hardware profile &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has the name of a shipped profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a profile&apos;s file, or choose from: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No template is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose its file, for example with --template.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template has no place for a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write, for example, {{#thresholds}}{{level_v}} {{/thresholds}}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with {{#name}}, and close it with {{/name}}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ladder was designed on simulated data, and the template does not say so. Add {{#simulated}}SIMULATED{{/simulated}} to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A TRB sends the words of an LTC2600, which the %1 does not take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the profile ltc2600, or another format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAC %1 has no TRB address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the chains as BOARD:CHAIN:LENGTH, for example with --trb f300:1:4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loader takes only those; correct the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row is for a DAC that is in none of the profile&apos;s chains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add its chain to the profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export codes, with the format &quot;db&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The full scale is no whole number of millivolts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In whole millivolts, a threshold falls on another or on the full scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In whole millivolts, the DAC&apos;s outputs lie up to %1 from those of the codes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s reference is %1 mV, but the profile&apos;s full scale is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the board&apos;s full scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row&apos;s channel, command or value is out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not identifiable: these thresholds cannot tell the parameters apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not identifiable: no threshold is crossed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not identifiable: only 1 threshold is crossed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not identifiable: only %1 thresholds are crossed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tolerances are too wide to judge: %1 corners of their box are no pulse of this family. Narrow them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not robust: within the tolerances, some pulses cross too few thresholds. Lower the upper thresholds, or design for the tolerance box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Robust: within the tolerances, the mean squared error grows by less than 10%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most fragile in %1, which is held fixed but varies. Leave it unknown, or measure it more closely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most fragile in %1. Design for a population of heights, not for one pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most fragile in %1. Rely less on the tail: move thresholds towards the middle and the peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most fragile in %1. Spread the lowest thresholds upwards, or enlarge the spacing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most fragile in %1. Raise the lowest threshold, or steady the baseline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most fragile in %1. Measure it more closely, or design for the tolerance box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its name and that you may read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends inside its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the data to a file and open that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends too early.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A temporary file, needed to read pulses stored by column, cannot be used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point TMPDIR to a folder with free space, or save one pulse per row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 pulses of %2 samples are too many to read by column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save one pulse per row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has changed since it was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAEN CoMPASS binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAEN CoMPASS CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds a list of events without waveforms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch on the saving of waveforms in CoMPASS, and record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events that are made up or have no waveform are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head the times rise_1,...,rise_N,fall_1,...,fall_N, or T1,...,T2N in time order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row of headings names the crossing times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not in a unit of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the times in s, ns or ps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has %1 columns of times, but a ladder of %2 thresholds gives %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the ladder or the project that the table was recorded with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column %1 %2 is missing or comes twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only some of the time columns state their unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State it in every heading, or in none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times state no unit and cannot be seconds. They are taken as %1, which makes a typical pulse %2 wide; if that is wrong, give the time unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times state no unit, and a typical pulse cannot be %1 seconds wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the time unit, as in --time-unit ns, or put it in the headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a number, or leave the cell empty if the threshold is not crossed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; is too large to keep its nanoseconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the times from the start of the run or of the event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has %1 cells under %2 headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend or remove the row. Between spaces, write NaN for a threshold that is not crossed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row holds neither a time nor an event number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove it, or mark it as a comment with #.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no channel &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The same holds for %2 more files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no channel &quot;%1&quot;, which is read from %2 of the %3 files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file names no unit, so its values are taken as volts. If they are not, give the volts per count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its record is shorter than the usual %1 samples; the file may be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample interval and the volts per count must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file states the time of every sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out --dt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its own sample interval, %1, is overridden.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is already in volts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out --volts-per-count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open files of one set-up together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is in %1, but %2 is in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its sample interval differs from that of %1 (%2 against %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair channels that were recorded on the same triggers, with every file of both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its records do not line up with those of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has %2 records, but channel &quot;%3&quot; has %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not state its sample interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it with --dt, for example --dt 1ns, or name the --digitiser.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event %1 does not have the layout that the header announces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time calibration holds a cell width that is not a positive time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the board&apos;s timing calibration and record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A board, channel or event tag is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DRS4 binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged or incomplete: copy it from the instrument again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no complete record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy it from the instrument again, or record it anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save an analogue channel, in volts and in sample mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records of channel &quot;%1&quot; differ in their sample interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save each setting&apos;s records to a file of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short; only its %1 whole records are used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a voltage trace and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows that hold no samples are skipped: %1, the first on line %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This reads as %1 pulses of only %2 samples. If each column is a pulse, give --pulses-in columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 records of %2 samples are more than can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to %1 records of at most %2 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than %1 channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the channels of interest to a file of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trace runs along &quot;%1&quot;, not along time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trace is in &quot;%1&quot;, not in volts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the channel&apos;s unit to volts and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The voltage scale is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time scale is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is an archive or a spreadsheet, such as .zip, .gz, .npz or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpack it, or save it as CSV or .npy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is Rigol&apos;s own .wfm format, which cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the waveform as CSV or .bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This DRS4 file is of the oldest kind, without a time calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record it with a newer DRSOsc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a ROOT file, which cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the pulses as binary, CSV, .npy or HDF5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The content is not in a known waveform format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the pulses as a table of numbers, or in the instrument&apos;s own format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it holds bare samples, state their layout, for example --raw uint16 --record-length 1024. Otherwise save it in the instrument&apos;s own format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder holds no waveform file in a known format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the folder that holds the files themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a waveform file or a folder of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name each file once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder&apos;s other files are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It pairs with %1, which cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open one channel&apos;s files alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is text, not raw binary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The attribute &quot;%1&quot; has the wrong type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store one value in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store a number in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store text in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A data set is not a vector or a matrix of numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store pulses x samples as plain numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chunk of the data set unpacks to more than %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it in smaller chunks, for example with h5repack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A record lies outside its data set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The HDF5 content cannot be read (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the file is cut short or damaged, copy it again; if it uses a compression plug-in, save it with gzip, Zstandard, LZF or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any HDF5 matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is left out: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blocks of this Rigol file do not add up to its size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy it again, or save the waveform as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds only logic channels, extremes or traces in other units, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A header has an impossible length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of samples disagrees with the length of their buffer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keysight or Rigol .bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trace holds logic channels, not a voltage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trace holds extremes or I/Q pairs, not one voltage per sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a run of samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keysight .h5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acquire a waveform before saving it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The traces differ in their byte order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template &quot;%1&quot; is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the trace with template LECROY_2_3, or as text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds a histogram, a spectrum or extremes, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A length in the descriptor is negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample type is unknown, or disagrees with the sample size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The counts of samples and segments disagree with the lengths of the blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The descriptor promises %1 bytes, but the file has only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two traces of %1 have different scales.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save each trace to a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LeCroy .trc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An encoded waveform does not decode to its stated length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the table again with legend-pydataobj, or copy the file again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The waveform table has no vector &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of record %1 is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;values&quot; is not a matrix of numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record %1 has another sample interval than the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save each setting&apos;s records to a table of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The codec &quot;%1&quot; is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the waveforms without a codec.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The encoded waveforms are not stored as bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This LH5 file holds no waveforms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the file of the raw tier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LEGEND LH5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line is longer than %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save one sample per line, or use a binary format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write /waveforms as pulses x samples with the attribute dt_s, /t0_s with one time per pulse, and /times_s with one per sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape or type of &quot;%1&quot; does not match the waveforms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;waveforms&quot; is not a matrix of numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start time of record %1 is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gain or the offset is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store finite numbers, and a gain other than zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the attribute &quot;unit&quot; to V, mV or counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dt_s is not a positive time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample times of record %1 do not rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This HDF5 file has no data set named &quot;waveforms&quot;, nor any other matrix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>native HDF5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save integers or floats of 32 or 64 bits as samples, pulses x samples, or pulses x channels x samples in C order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header has no &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The array holds complex numbers (I/Q pairs), not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The array holds logic levels, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The array&apos;s elements are of a type that cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The array&apos;s shape is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An array of %1 dimensions in this order cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NumPy .npy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bytes are left over after %2 whole records: the file is cut short, or its layout is not the one stated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw binary needs its sample type and its record length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give both, for example --raw uint16 --record-length 1024.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raw binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged near %1; only the %2 records before are used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An event&apos;s header is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row has more than %1 cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most rows have far fewer cells than the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --pulses-in rows if each row is a pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some rows repeat the time before them. That is put down to rounding, and the samples are taken as evenly spaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times are unevenly spaced and have no unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head their column with one, such as &quot;time (ns)&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This record&apos;s sample interval differs from the first one&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows have more cells than the headings: commas may mark both cells and decimals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the table with decimal points, or with semicolons between the cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no column of voltages: only times, logic levels or other units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds logic channels or I/Q pairs, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds a frequency spectrum, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds an envelope of extremes, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table holds crossing times, fits or thresholds, not waveforms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the recorded pulses themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head the column with s, ms, us, ns or ps, and save the file as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table does not show whether each row or each column is a pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --pulses-in rows or --pulses-in columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row is read as a pulse; --pulses-in columns changes that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each column is read as a pulse; --pulses-in rows changes that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first row holds unevenly spaced times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the table with the times in a column, and a pulse per column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 holds other times than column %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in &quot;%2&quot;, not in volts, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The content is not in a known waveform format: the text has no rows of numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WaveDump text without headers does not show where a record ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the samples per record, for example --record-length 1024.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be a fraction or a number with grouped thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the table without thousands separators, and with one kind of decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times do not rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort the rows by time, or save the trace again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows belong to more than one channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save each channel to a column or a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last record has %1 samples and the others %2; the file may be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short: it has %1 of the %2 samples that its header announces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short; its last row is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preamble is not followed by a curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preamble has no valid &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A further curve is left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds logic channels or radio data, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two curves of one channel differ in scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve does not begin with its length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is no whole number of samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tektronix .isf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version of the .wfm format is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the waveform as WFM version 1, 2 or 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trigger time of frame %1 is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save an analogue channel in sample mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds logic channels or an image, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds I/Q pairs, an envelope or a histogram, not a voltage trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record does not fit its frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of frames disagrees with the size of the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last frame is a summary of the others and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tektronix .wfm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds control characters, so it is not text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has over 64 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON is nested over %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each key once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the commas, the brackets and the straight quotation marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text exports and tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A record is no whole number of samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The samples look like 8-bit ones and are read so. If they are not, read the file as raw uint16 with a record header of 24 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAEN WaveDump binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAEN WaveDump2 binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAEN WaveDump text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ladder has %1 thresholds, but there are %2 rises and %3 falls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give NaN for a threshold that is not crossed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taking the files&apos; fingerprints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s file %1 is not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the folder that holds all of its data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no active ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in the window, choose one, and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project holds no estimator for its ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with recorded pulses, and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was saved before its pulses could be analysed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with its data, mend what the window reports, and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project does not hold the estimator &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It recommends &quot;%1&quot;; a study saves that and the calibrated one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the unit is not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the polarity is not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not say where its pulses come from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a ladder&apos;s locks or wanted levels do not match its thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a held-out pulse lasts over a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the estimator does not work from crossing times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has format version %1; this program reads up to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its pulse is of another family than its data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the recommended ladder is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the estimator is missing, or was trained for other thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is nested too deeply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a whole project file (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore it from a copy, or from version control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This data file of the project is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This and %1 more of the project&apos;s data files are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where the data is now: with Locate data, or with --relocate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its ladder is in %1, but the data is in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the data that the project was made with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data has changed since the project was saved (files: %1 of %2). It was read again, so the figures may differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tau_d (%1) must be longer than tau_r (%2), and both above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blur must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold %1 is not a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold %1 (%2) is not above threshold %3 (%4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the thresholds in rising order, each at its own level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some thresholds have no unit and would be read as volts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the unit on each one, as in 54mV,105mV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The levels fall, as for negative pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type them for pulses turned upright, as in 54mV,105mV, and give the polarity as negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold at %1 is not above the baseline (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise it. Thresholds are absolute levels, on an axis where pulses point up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give sigma_th, kappa and sigma_tdc as zero or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no noise at all, every bound is zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give at least one of sigma_th, kappa and sigma_tdc a value above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>positive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe a pulse that points up, rises and then decays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bi-exponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blurred onset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two decays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>charge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrival time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With slow under zero, the tail undershoots the baseline, so the pulse is not unimodal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slow is the share of the slow decay, and must lie between 0 and 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tau_s (%1) must be longer than tau_d (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the estimator&apos;s curve is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the estimator is for another number of thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the estimator&apos;s rows are out of order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a row of the estimator has the wrong length or limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper&apos;s Gauss-Newton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time over threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leading edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit, shape free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit, shape fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit with a prior</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit, bias removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit, full covariance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>answered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too few thresholds crossed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an edge is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>times out of order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the fit did not converge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no pulse gives these times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a correction of the estimator has the wrong length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 events cross enough thresholds to show the pulse&apos;s shape; %2 are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a project, or give the shape, as in --pulse tau_d=40ns,tau_r=2ns,b=0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: record %2, whose %3 is off by %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: record %2, which gets no answer (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full-waveform fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All usable pulses by height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest sample of the pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recommended ladder on the typical pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time from the onset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The typical pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors of the held-out pulses; the outer bins hold the outliers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error of the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uniform, with its best estimator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worse than nine in ten</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The worst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± one sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the pulses in the window depart from their model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record − fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured on held-out pulses, against the full-waveform fit (± is half the 95% interval)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>68% within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 5%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its thresholds, for pulses turned upright: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the pulses that train decide the window, the ladders and the estimators</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 samples, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2: %3 pulses to train on, %4 held out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sigma_th = %1, kappa = %2, sigma_tdc = %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TDC step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none: times are exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window runs from %1 to %2 keV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every ladder that was tried, for pulses turned upright</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted against measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bound is the least sigma that theory allows an unbiased estimator, if the model holds. The other figures are measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example reconstructions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mismatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rho = (bias of A / bound on A)²; the bound holds only well below 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median of single pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same from noise alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the mean residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the crossing times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Robustness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No DAC was chosen, so there are levels but no codes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with the sign of the recorded pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recommended ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The current ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MVT thresholds for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data: these figures describe no real detector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To reproduce this report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run this in the report&apos;s folder, with MVT Workbench %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LYSO on a SiPM, photon by photon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the exact model pulse and noise law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to simulate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for at least one pulse and one sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pair has two channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for a pair or for an array.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gain spread is not between 0 and 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write 0.15 for 15%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trigger is above the annihilation line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set it below 511 keV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latest fall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First fall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two channels have the name &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename one of the files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data has no such channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the profile&apos;s inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is no input of the profile, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They run from &quot;%1&quot; to &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was skipped on request.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 files are read as the one channel &quot;%2&quot;. If each is a channel of its own, use --channel-per-file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore it from a copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: the other files end in &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of the %2 channels are not finished, &quot;%3&quot; among them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the study again; it skips what is done. In parts, it needs two rounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No channel could be studied. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the files and the settings on one channel first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds %1 and %2 are crossed within %3, so they share their noise and the bounds are too low. Take the correlation from the bandwidth, or space them by the slew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A threshold sits just under the peak at %1, which a slightly smaller pulse would miss. A pair gap keeps it clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold at %1 is above the model&apos;s peak, and adds nothing to the bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some parameters can hardly be told apart: the condition number is %1. Hold some fixed, or choose a simpler pulse family.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 thresholds cluster in %2 groups, and the information matrix is nearly singular: its condition number is %3 times the uniform ladder&apos;s. A fit of all parameters may fail. Enlarge the spacing, or use the D criterion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>68% of a channel&apos;s held-out pulses are within %1 with its own ladder, and within %2 with the shared one. Each is the median over the channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing changes a channel&apos;s error by %1 in the median, and by %2 at worst, on &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing changes a channel&apos;s error by %1 in the median (95% interval %2 to %3), and by %4 at worst, on &quot;%5&quot;. One channel&apos;s figure is partly chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels that failed: %1 of %2. In an export they keep their places, with the shared ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels not finished: %1 of %2. The shared ladder is tried once all have their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wanted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAC channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAC gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the %1 records holds a usable pulse; %2 are marked &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the channel and the polarity, and that each record has some baseline before one whole pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The TDC&apos;s step and the hysteresis cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give zero or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One trace shows the pulse&apos;s shape, but not its noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the noise of a single pulse: sigma_th, and kappa and sigma_tdc if you know them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window holds no pulse to train on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widen the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One trace leaves no pulses to measure an error on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design from its shape with &quot;mvt design&quot; and --noise, or record more pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window from %1 to %2 holds %3 pulses to train on and %4 to test on; each needs %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widen the window (the peaks run from %1 to %2), or record more pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s population needs its waveforms, so the typical pulse stands in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s noise correlation needs its waveforms, so the noise is taken as independent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentile bins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the worst bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global slew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local slew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Independent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the bandwidth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a height in per cent with a weight, both above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each as a share of the typical height: 50%:1,100%:3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give files of recorded pulses, or choose otherwise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the front end&apos;s bandwidth, such as 500MHz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bandwidth and the false-trigger rate must be above zero, and the pair gap not under it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the value, or leave it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The typed population is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give heights and weights: 50%:1,100%:3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This population is found from a spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This correlation follows from the bandwidth, which is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation is measured on recorded pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spacing is both typed and set by the slew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one or the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spacing by slew follows from the bandwidth, which is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the lowest level of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of false triggers depends on the bandwidth, which is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the noise floor at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 active thresholds asked for under the peak at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every parameter is held fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave at least one unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A corner of the tolerance box is no pulse: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Narrow the tolerances.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A calibration takes one line, or two of different energies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the lower one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not the energy of a gamma line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line of higher energy is not at the higher level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check which peak belongs to which line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These lines give no rising scale of energy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put each at a peak of its own, above the baseline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks, each fitted as a Gaussian on a straight background</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FWHM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FWHM in energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 keV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the level of each line, or record more pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No peak stands clear of the rest of the spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two peaks lie as these lines would.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No peak fits the line at %1 keV, so the strongest peak is taken as %2 keV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No peak fits the line at %1 keV, so its level is a guess. Type the right one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one of the lines has a level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give both, as in 511keV@0.9V, or neither.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write both ends as energies: 450keV:570keV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error of the %1 on held-out pulses, against the full-waveform fit (± is half the 95% interval; * is recommended)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CTR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 *</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the number of thresholds crossed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the rule for the falling edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the current ladder and the estimator &quot;%1&quot;, 68% of the held-out pulses are within %2, against %3 with the recommendation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every ladder lies on the DAC&apos;s steps of %1, and its error is measured there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every ladder lies on the DAC&apos;s steps of %1. The DAC reaches only %2, which cuts the range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No photopeak stands clear of the rest of the spectrum, so all usable pulses are taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These pulses rise as slowly as they fall, which leaves A undefined in this model. Use the charge or the peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the ladder &quot;%1&quot; the paper&apos;s estimator is biased: by %2 in A and by %3 in charge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this window the ladder &quot;%1&quot; does no better than a constant answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mismatch cannot be judged: too few thresholds are crossed within the records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bound cannot be trusted for this detector: with the ladder &quot;%1&quot;, the voltage residuals shift A by %2 times the bound, and the crossing times by %3 times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bound is only a guide for this detector: the pulses depart from the model by up to %1 times the noise, though with the ladder &quot;%2&quot; that hardly shifts A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bound is only a guide for this detector with the ladder &quot;%1&quot;: mismatch hardly shifts A, but the crossings scatter A by %2 times the bound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bound can be trusted for this detector with the ladder &quot;%1&quot;: mismatch hardly shifts A, and the crossings scatter A by %2 times the bound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coincidence time resolution with &quot;%1&quot; is %2 (FWHM, %3 events), against %4 from the full waveforms at their best constant fraction, %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measured sigma is under the bound. The bound takes the shape of every pulse as unknown and the crossings as independent, while a trained estimator knows the usual shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trained across the spectrum, the estimator&apos;s %1 is linear within %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That leaves out the %1 of all usable pulses that get no answer. To cover them, widen the window or lock a low threshold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photopeak in %1 is then %2 wide (FWHM), against %3 from the full waveforms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recommended for %1: the ladder &quot;%2&quot; with the estimator &quot;%3&quot;. On %4 held-out pulses its median error is %5 and its sigma %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is clearly better than the uniform ladder with its best estimator, &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is clearly better than the uniform ladder with the estimator &quot;%1&quot;, so that will do as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 pulses trained it; a few hundred would do better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the data with its volts per count, or as the ladder was designed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ladder was made for channel &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ladder was designed on simulated data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ripple needs a size, and a time above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write size=5mV,time=10ns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gain drift of %1 is not possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its sigma from 0% to 100%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This criterion is measured on recorded pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give waveform files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The robust ladder guards the tolerances of the typical pulse, not a population.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design for the typical pulse, or choose another criterion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Robust</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>−log worst variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias-aware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>−log MSE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>−log worst MSE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>−log error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; cannot be paired with itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 events lie in the windows of both channels; %2 are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widen the window, or record more events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form name=value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separate the values by commas, write decimals with a point, and name each: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each value once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write photopeak, all, or a range such as 50mV:112mV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window&apos;s lower end (%1) is not below its upper end (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A weight must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave that pulse out, or give it a weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a unit such as ns, or a step such as 90ps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a pulse such as A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of these designs meets %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest design that meets %1 has N = %2 and a TDC step of %3: 68% of the held-out pulses are within %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest design that meets %1 has N = %2 and a TDC step of %3: its bound is %4. Nothing was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sweep from %1 to %2 thresholds is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the smaller number first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweeping designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no requirement for the %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a share such as 2%, and for the time a duration such as 100ps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no step of a TDC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each its unit: 20ps,100ps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot; ladder. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-validating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reconstructing events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table holds no events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a table with one row per event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 events are unlike the pulses that the estimator was trained on, so the estimates may be far off. Check that the table comes from this ladder and this detector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digitising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record crosses any threshold; the lowest is %1, and the pulses are taken as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the ladder&apos;s unit (a bare number is volts) and the polarity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bounds by bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean sigma, absolute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FWHM with upstream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coupling to the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nuisance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gamma (SI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mimics one sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projected information on the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Information (SI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fragility of the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S (SI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s_beta (SI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Via information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Via bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hessian of the information over its value, per tolerance; gamma&apos;s part in brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst case within the tolerances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth of the MSE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First order: rho(epsilon)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First order, effects added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst corner, exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 simulated boards with offsets of %2 and a gain drift of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift: sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift: 95%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sigma: median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sigma: 95%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error of the %1 with %2 ladders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse families</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse families; the baseline&apos;s noise is %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BIC change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fits best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>under the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above the typical pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within %1 sigma of the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest threshold is only %1 sigma above the baseline, so noise alone will trigger it. A larger spacing raises it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing by constant fraction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring mismatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training the estimator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the ending of another format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name in .%1, or choose the other format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one such as 12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project is known by the ending of its name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name in .mvt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A report cannot be written in this format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name in .html or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no trained estimator that works from crossing times alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open recorded pulses and choose one, or use a project or a typed ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plot cannot be written in this format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name in .png, .svg, .pdf or .csv.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>files</name>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>language</name>
    <message>
        <source>en</source>
        <comment>The tag of this language in HTML</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Analysis</name>
    <message>
        <source>Loading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file of recorded pulses, drop one here, or try the simulated demo. With no data yet, choose Type a pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs the project&apos;s data. Choose Locate data in the File menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a run of recorded pulses. Until one is open, errors are only predicted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work was stopped. Press F5 to resume.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::BandPlot</name>
    <message>
        <source>Error of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::BoardDialogs</name>
    <message>
        <source>Import a ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladders (*.csv *.txt *.json *.coe *.mem *.mif *.hex *.db)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>For pulses turned upright, the DAC gives up to %n threshold(s) from %1 to %2, in steps of %3.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Unverified: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change hardware</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::BoardPlot</name>
    <message>
        <source>Predicted, all parameters fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured, with your estimator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift of the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated boards</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::BoundsPane</name>
    <message>
        <source>Bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target is held fixed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::BreakdownPane</name>
    <message>
        <source>Errors by thresholds crossed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors by crossing rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median and sigma of the error for the held-out pulses of the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same for all held-out pulses, with the estimator trained across the spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median ± sigma by peak, in the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same over the whole spectrum</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ChannelsPane</name>
    <message>
        <source>Open channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export board…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How each channel&apos;s own ladder is designed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ladder each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One shared ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which ladders the board gets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs files with several channels. For thousands of files that are a channel each, use mvt study --channel-per-file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study all channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designs a ladder for each channel with the present settings, and then tries one ladder on all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (simulated): the error of the %2 on held-out pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the error of the %2 on held-out pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings have changed since; study the channels again to follow them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shared ladder: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In wiring order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the channel&apos;s window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the typical pulse, which follows the gain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest threshold of its own ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>68% of the held-out pulses are within this, with its own ladder. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same with the shared ladder. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By how much sharing raises the error; partly chance. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at a failure for its reason.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ChargeSpectrumPlot</name>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charge</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ComparePane</name>
    <message>
        <source>Ladders and estimators</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the selected pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Recommend to try every ladder and estimator for the target.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ConvergenceChart</name>
    <message>
        <source>Iteration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The optimiser&apos;s convergence</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::CorrelationPlot</name>
    <message>
        <source>Correlation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising and falling edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>f%1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::CrossingBiasPlot</name>
    <message>
        <source>Rise − fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fall − fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median of observed minus fitted crossing time, with its spread.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::DataPane</name>
    <message>
        <source>Simulated data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model of a pulse. The Waveforms tab shows which one fits best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second channel of the same events, for the coincidence time resolution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of thresholds in the automatic ladders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity whose error is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a pulse is recovered from its crossing times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the number of thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design point: the median fit of the training pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thermal noise: the standard deviation of the baseline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shot noise: the variance that each volt of signal adds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of a time stamp. For a real TDC, type its step over √12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TDC step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replayed times are rounded to this step; zero leaves them exact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For comparing crossing rules, in the Breakdown tab.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data is away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey values are an example. Type your own over them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey values are those that the project saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 samples, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto: negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto: positive</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::DesignPane</name>
    <message>
        <source>Drag a line, or nudge it with the arrow keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bounds by bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projected information and gamma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lock threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAC code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock threshold</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::DockLayout</name>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimiser</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Document</name>
    <message>
        <source>My ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete ladder</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::EnergyForm</name>
    <message>
        <source>Finds the source&apos;s lines among the peaks. Correct their levels if it errs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The energy of known line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level of known line %1, in the spectrum by height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the spectrum</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ErrorHistograms</name>
    <message>
        <source>Click a bin to see its pulses. The outer bins hold the outliers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ExportDialog</name>
    <message>
        <source>Bare codes, not SPI &amp;words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds and their codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &quot;%1&quot; (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file as it will be written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For comments and identifiers in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Mustache template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel, threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first is nearest the baseline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wanted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the sign of the recorded pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAC, channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip and its output, both counted from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nearest to the wanted level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAC gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the front end&apos;s gain and offsets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level that the code stands for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error (µV)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real minus wanted. Nearer zero is better.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Figure</name>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom, copy or export this plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the numbers as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::FragilityPlot</name>
    <message>
        <source>Growth of the MSE (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through the information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through the bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fragility of the %1, by parameter</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::GoalPane</name>
    <message>
        <source>Design for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulses that a ladder is to serve. Each uses only the thresholds it crosses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of percentile or spectrum bins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heights as shares of the typical pulse&apos;s, each with its weight: 50%:1, 100%:3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. 50%:1, 100%:3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the mean over the bins counts, or the worst of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pool a target&apos;s relative errors. Otherwise large pulses count most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bounds assume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters that the estimator knows. Two fewer save a threshold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parameters of interest, for the criterion &quot;D for a subset&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the noise of different crossings is correlated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the front end, for the correlation, the slew and the noise floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upstream sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the detector adds before the digitiser, for the FWHM resolution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladders are designed below this level: the lowest peak in the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No threshold goes under this level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage is half the mean gap. The slews keep crossings 1 / (2 bandwidth) apart: by the steepest edge anywhere, or between the two thresholds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimisers keep this distance between thresholds and from both ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least time between a threshold&apos;s rise and its fall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False triggers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate at which noise may trigger, which sets a noise floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The thresholds that even the smallest bin must cross.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data is open.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::GuideDialog</name>
    <message>
        <source>Guide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1. Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a few hundred or more recorded pulses of your detector. The rest follows by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2. Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the window: the ladder is designed for the pulses within it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3. Hardware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose your DAC, so that every threshold is one that the board can give.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4. Recommend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It tries every ladder and estimator, and takes the best pair. Drag the lines in the Design tab to try your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5. Validate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See the errors pulse by pulse, and look at the worst.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>6. Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the DAC words, save the project, and write a report for the review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MVT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Multi-Voltage Threshold digitiser records only the times at which a pulse crosses a few voltages, on its way up and down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set of those voltages, or thresholds. They are shown for pulses turned upright.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photopeak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The peak of the spectrum in which a gamma ray leaves all of its energy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you want to know of each pulse: its charge, amplitude A, arrival time or peak height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule that turns crossing times into the target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held-out pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The half of the pulses that trains nothing. Every measured error comes from them, against the fit to the full waveform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias and sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median of the errors, and their spread without outliers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cramér-Rao bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least sigma that an unbiased estimator can have, if pulses follow the model and their shape is unknown. It is a prediction; trust the measured error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D-optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ladder with the most information on all of a pulse&apos;s parameters together. D-efficiency compares another ladder with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mismatch, rho</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real pulses depart from the model, which biases the estimate. rho is that bias over the bound, squared. Above 1, the bias matters more than the noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fragility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much the error grows when a parameter strays by its tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TDC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time-to-digital converter, whose step rounds each crossing time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FWHM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The full width of a peak at half its height: 2.355 sigma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wheel or + and - zoom, a drag or Ctrl with an arrow pans, and a double click or Home resets. A right click or the Menu key offers export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag it, or select it with two of the arrow keys and nudge it with the other two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+C copies the selection for a spreadsheet, and Ctrl+Shift+C the whole table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl with a digit chooses a tab, and F6 goes to the next pane.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::HandlePlot</name>
    <message>
        <source>Lines</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::HardwareDialog</name>
    <message>
        <source>Hardware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds may lie at any level.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fills in the model&apos;s nominal interval and scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time between samples, such as 2ns or 200ps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The voltage of one count, such as 0.122mV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Data set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Di&amp;gitiser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample &amp;interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Volts per count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reads the file as bare samples of this type, whatever it looks like.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Little-endian</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Big-endian</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pulses are in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Raw binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record &amp;length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Byte order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record &amp;header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed, such as 2ns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay in counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values are volts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records: %1. Samples in the first: %2. Unit: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not state its sample interval. Type it, or choose the digitiser.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ImportPreview</name>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::JobRunner</name>
    <message>
        <source>The data does not fit in memory. Open fewer or shorter records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::JobStatus</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::LadderPlot</name>
    <message>
        <source>The typical pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time from the onset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Information: what one more threshold at each level would add for the criterion &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::LaddersPane</name>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follows the data. Editing it makes a copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click or press F2 to rename.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladders appear once pulses are analysed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Loader</name>
    <message>
        <source>Open %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change pulse family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change pair</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::LoadingPane</name>
    <message>
        <source>%1: %2 of %3 records so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::MainWindow</name>
    <message>
        <source>Discard it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveforms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each record with its fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The peaks, the calibration in keV, and the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the thresholds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The errors on held-out pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breakdown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The errors by energy and by crossing rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every pair that Recommend tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mismatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the pulses are from the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Robustness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What tolerances, offsets and drift do to the ladder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many comparators, and how fine a TDC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reconstruct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply an estimator to a table of crossing times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Array</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ladder for each channel, or one for all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MVT Workbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data cannot be read from %1. Ladders and export work without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A data file has been moved or deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data has changed on disk since it was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program ended with unsaved work, last changed at %1, in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a project without a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The picture cannot be written. Choose a folder that is writable.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open recorded pulses or a project, or drop them here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover unsaved &amp;work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import ladder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge the ladder that a board runs today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export ladder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the active ladder for the hardware.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the whole study as one HTML file, for a review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open every waveform file in a folder as one run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open simulated pulses of a LYSO crystal on a SiPM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Type a pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no data yet, design from a typed pulse and its noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;load data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the data files again, and keep the settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lo&amp;cate data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where the project&apos;s data has moved to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hardware…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design on the grid of a DAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reco&amp;mmend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try every ladder and estimator for the target, and take the best pair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run &amp;optimiser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Res&amp;ume analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job in six steps, and what the terms mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About MVT Workbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MVT Workbench %1

Chooses comparator thresholds for Multi-Voltage Threshold digitisers, and measures their error on recorded pulses.

Built with Qt, Qt Charts and QCustomPlot. The Chinese text is model-translated.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>…and %n more warning(s); &quot;mvt info&quot; lists them all.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::MismatchPane</name>
    <message>
        <source>Mismatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residuals and rho</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures and crossing times</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1, %n pulse(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean residual at the crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean distance between record and fit where the fit crosses the thresholds. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest residual at the crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest such distance in a pulse. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias of A from the residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far those residuals move the reconstructed A, to first order. Nearer zero is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest possible bias of A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What residuals of these sizes could do at worst. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound on A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Cramér-Rao bound for each pulse. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rho</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(bias / bound)². It includes each pulse&apos;s own noise. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rho from noise alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median that a perfect model would give with this noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systematic rho</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the residual averaged over pulses, in which noise cancels. The bound holds only well below 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multi-event rho</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same over bands of energy, as for a multi-event design. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rho from crossing times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From observed minus fitted times, which also show that the latest fall is late. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter of A over its bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near 1 if the crossings are as noisy and as independent as the bound assumes.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Optimisation</name>
    <message>
        <source>Abandoned, because of an edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, N = %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its efficiency is proven to be at least %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Converged after %n iteration(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stopped after %n iteration(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (stopped)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::OptimiserPane</name>
    <message>
        <source>Most maximise the predicted information, for the pulses chosen under Goal. Robust guards the worst corner of the tolerances. Bias-aware adds the measured bias of the paper&apos;s estimator, and minimax guards the worst energy. Measured minimises the cross-validated error of your estimator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The global solver proves how near its ladder is to the best. The recipe finds a local optimum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N = </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of thresholds, locked ones included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run adds a new ladder, keeping the active one&apos;s locked thresholds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimisers need analysed pulses.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Plot</name>
    <message>
        <source>Plot of %1 against %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ProfileForm</name>
    <message>
        <source>Save as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No DAC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, as it is set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which way the pulses point at the comparators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decides the words that initialise the DAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pu&amp;lses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full s&amp;cale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DAC&apos;s span, such as 2.5 V.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can be changed only for a DAC without an SPI frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From where the pulses were recorded to the comparators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DAC voltage that matches a recorded level of zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &amp;map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DAC channel of each threshold, from 0: 7, 6, 5, 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comp&amp;arator offsets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to each threshold&apos;s DAC voltage: 1.5 mV, -2 mV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;DC step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as 10 ps. Leave it empty for exact times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Inputs to a DAC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detector channels that share one chip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TRB c&amp;hains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a .db file, as BOARD:CHAIN:LENGTH: f300:1:4, f301:1:4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the full scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a hardware profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware profiles (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the hardware profile</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ProjectDialogs</name>
    <message>
        <source>Unsaved work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to this project first?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects (*.mvt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects and waveform files (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project or recorded pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a folder of recorded pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project cannot be opened together with other files. Open it alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where is %1 now?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a report</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ProjectStore</name>
    <message>
        <source>%1 was not opened, because the work here was edited meanwhile. Open it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was saved without an estimator, since none can be trained with these settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload the data</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::PulsePicker</name>
    <message>
        <source>The record&apos;s number in the data set, counted from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ReadoutsPane</name>
    <message>
        <source>Readouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted and measured errors appear once pulses are analysed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not measured: no recorded pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounding to steps of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every figure below is for the levels that the DAC really gives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a level, from where it was designed or typed. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Efficiency change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the D-efficiency, by rounding. Negative is a loss.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sigma change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the bound on the target, by rounding. Positive is a loss.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not fit the board. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted (Cramér-Rao bound)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted, for the typical pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best that an unbiased estimator could do if the model held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D-efficiency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Information on all parameters, relative to the automatic D-optimal ladder. Higher is better; more or closer thresholds can pass 100%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log det</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The logarithm of the determinant of the information matrix. Higher is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The condition number of the information matrix. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least standard deviation of this estimate, with the other parameters unknown unless held fixed. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sigma A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sigma charge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sigma peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sigma t0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>…%1, all bins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bound on the target over the population: on average or in the worst bin, as chosen under Goal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sigma %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As measured when the project was saved with its data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Against the full-waveform fit, on %n held-out pulse(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Measured %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median error. Nearer zero is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the error, without outliers. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 5%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of pulses with an error under 5%; no answer is a miss. Higher is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of pulses that get an answer. Higher is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured A: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias of A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median error of the paper&apos;s estimator, which the bound leaves out. Nearer zero is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sigma of A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its standard deviation, to compare with the predicted sigma A. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Recommendation</name>
    <message>
        <source>Use the study&apos;s ladder and estimator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ReconstructPane</name>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reconstruct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save estimates…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of crossing times, from hardware or &quot;mvt digitise&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active ladder and estimator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed ladder only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times as the table says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crossing table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of its times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the estimator comes from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project file or the typed ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.tsv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a crossing table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects (*.mvt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the estimates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a table and where the estimator comes from, then press Reconstruct.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Shape fitted to the table: tau_d = %1, tau_r = %2, b = %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimator was trained on simulated data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>All %n channel(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A project that was saved with its pulses</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::RecordPlot</name>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full-waveform fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resid.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::Recovery</name>
    <message>
        <source>Unsaved work cannot be kept for recovery, so save it often. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ResidualPlot</name>
    <message>
        <source>Single pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± one sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time from the onset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record − fit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::RhoMapPlot</name>
    <message>
        <source>Pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log₁₀ rho</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a cell to see its pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted A</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::RhoPlot</name>
    <message>
        <source>rho = (bias of A / bound on A)²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a bin to see its pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise alone</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::RobustnessPane</name>
    <message>
        <source>Design a robust ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fragility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hessian</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the ladder with the least bound on the target in the worst corner of the tolerances.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offsets and gain drift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerances (±)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the parameter may stray, as a value or in per cent. Preset to the spread of the fits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board errors (sigma)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of each comparator, as a level or in per cent of the pulse&apos;s height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drift of the front end&apos;s gain since the calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gives no bound on the target whose robustness could be judged.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::SettingsForm</name>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a value to override it; empty the field to go back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::SizingPane</name>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How each ladder is designed. The best available is the measured one, or without recorded pulses the one for the target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. 2%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error that 68% of the pulses must stay under: per cent, or a duration for the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TDC steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most comparators to try</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the smallest design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest, N = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Sweep to try each number of comparators with each TDC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the error you need, to find the smallest design that meets it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::SizingPlot</name>
    <message>
        <source>Comparators</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TDC step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: measured solid, bound dashed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound on the error</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::SpectrumPane</name>
    <message>
        <source>Photopeak ±10%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By charge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the spectrum sorts pulses by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window&apos;s lower end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window&apos;s upper end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in keV, once the spectrum is calibrated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>or from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window&apos;s lower end must be below its upper end. Change the other end first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photopeak is at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag its ends to change it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It chooses by height; its pulses are coloured here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The window holds %1 of %n usable pulse(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::SpectrumPlot</name>
    <message>
        <source>All pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses per %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest sample of the pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted charge</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::StartPage</name>
    <message>
        <source>MVT Workbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose comparator thresholds, and see their error measured on your own recorded pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ThresholdModel</name>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAC code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reached by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Info. on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to type a level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A locked threshold is moved by neither the mouse nor an optimiser.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the DAC is set to; a dash if it cannot give this level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the pulses in the window that reach this level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This threshold&apos;s share of the information on all parameters together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This threshold&apos;s share of the information on the target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is wrong with this level, if anything.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::TracesPlot</name>
    <message>
        <source>Time from the onset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::ValidatePane</name>
    <message>
        <source>Errors on held-out pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next worst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps through the held-out pulses from the largest error down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: A %1, charge %2, time %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against the full-waveform fit, on pulses that trained nothing. Sigma leaves out outliers; a pulse without an answer counts as a miss; ± is half the 95% interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sigma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 5%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mvt::ui::WaveformsPane</name>
    <message>
        <source>Pulse families</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which records to step through</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n picked</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>There is no such record. Choose &quot;All records&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set aside: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown turned upright.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>table</name>
    <message>
        <source>Copy the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
