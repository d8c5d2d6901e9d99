<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>appearance</name>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>The folder cannot be made: %1.</source>
        <translation>无法创建文件夹：%1。</translation>
    </message>
    <message>
        <source>Name a folder for the channels&apos; results.</source>
        <translation>请指定用于存放各通道结果的文件夹。</translation>
    </message>
    <message>
        <source>Name the folder that a study of all channels was saved in, or run that again.</source>
        <translation>请指定保存全通道评估的文件夹，或重新运行该评估。</translation>
    </message>
    <message>
        <source>There is no %1 in it.</source>
        <translation>其中没有 %1。</translation>
    </message>
    <message>
        <source>The list of channels is empty, or of another version.</source>
        <translation>通道列表为空，或属于其他版本。</translation>
    </message>
    <message>
        <source>The list of channels is damaged (%1).</source>
        <translation>通道列表已损坏（%1）。</translation>
    </message>
    <message>
        <source>No temporary folder can be made.</source>
        <translation>无法创建临时文件夹。</translation>
    </message>
    <message>
        <source>Name a folder to save the results in.</source>
        <translation>请指定用于保存结果的文件夹。</translation>
    </message>
    <message>
        <source>Studying channels</source>
        <translation>正在评估各通道</translation>
    </message>
    <message>
        <source>Trying the shared ladder</source>
        <translation>正在试用共用阈值组</translation>
    </message>
    <message>
        <source>It is in %1, but the first channel is in %2.</source>
        <translation>其单位为 %1，但第一个通道的单位为 %2。</translation>
    </message>
    <message>
        <source>Study files of one set-up together.</source>
        <translation>请只将同一实验设置下的文件一起评估。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Choosing the shared ladder</source>
        <translation>正在选择共用阈值组</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a part.</source>
        <translation>“%1”不是有效的分片。</translation>
    </message>
    <message>
        <source>Write 1/8 to 8/8 for the parts of eight.</source>
        <translation>分为八片时，请写作 1/8 至 8/8。</translation>
    </message>
    <message>
        <source>The estimator &quot;%1&quot; cannot run on a board.</source>
        <translation>估计器“%1”无法在板卡上运行。</translation>
    </message>
    <message>
        <source>Choose one that works from crossing times alone.</source>
        <translation>请选择仅依据过阈时刻即可工作的估计器。</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>无法写入文件：%1。</translation>
    </message>
    <message>
        <source>Choose a folder that exists, is writable and has free space.</source>
        <translation>请选择已存在、可写且有剩余空间的文件夹。</translation>
    </message>
    <message>
        <source>This is a folder or a device.</source>
        <translation>这是文件夹或设备。</translation>
    </message>
    <message>
        <source>Name an ordinary file to write.</source>
        <translation>请指定要写入的普通文件。</translation>
    </message>
    <message>
        <source>This file is also an input.</source>
        <translation>此文件同时也是输入文件。</translation>
    </message>
    <message>
        <source>Choose another name for the output.</source>
        <translation>请为输出另选名称。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>“%1”不在可选项中。</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>可选项：%1。</translation>
    </message>
    <message>
        <source>Write a voltage such as 250mV or 0.25V.</source>
        <translation>请填写电压，如 250mV 或 0.25V。</translation>
    </message>
    <message>
        <source>The data is in ADC counts: write a plain number, or give the volts per count.</source>
        <translation>数据以 ADC 计数值为单位：请填写纯数字，或给出每计数电压。</translation>
    </message>
    <message>
        <source>Write a time such as 40ns or 5.77ps.</source>
        <translation>请填写时间，如 40ns 或 5.77ps。</translation>
    </message>
    <message>
        <source>Write a frequency such as 500MHz or 16GHz.</source>
        <translation>请填写频率，如 500MHz 或 16GHz。</translation>
    </message>
    <message>
        <source>Write an energy such as 511keV or 1.275MeV.</source>
        <translation>请填写能量，如 511keV 或 1.275MeV。</translation>
    </message>
    <message>
        <source>Write a plain number such as 0.5.</source>
        <translation>请填写纯数字，如 0.5。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the wrong unit.</source>
        <translation>“%1”的单位有误。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of range.</source>
        <translation>“%1”超出范围。</translation>
    </message>
    <message>
        <source>Comparing pulse families</source>
        <translation>正在比较脉冲模型</translation>
    </message>
    <message>
        <source>usable</source>
        <translation>可用</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>无脉冲</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>削顶</translation>
    </message>
    <message>
        <source>piled up</source>
        <translation>堆积</translation>
    </message>
    <message>
        <source>cut off by the record&apos;s ends</source>
        <translation>被记录两端截断</translation>
    </message>
    <message>
        <source>one sample wide</source>
        <translation>仅一个采样点宽</translation>
    </message>
    <message>
        <source>with samples that are not numbers</source>
        <translation>含非数值采样点</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>未拟合</translation>
    </message>
    <message>
        <source>Fitting pulses</source>
        <translation>正在拟合脉冲</translation>
    </message>
    <message>
        <source>breaks %1</source>
        <translation>违反约束：%1</translation>
    </message>
    <message>
        <source>above the top of %1</source>
        <translation>高于上限 %1</translation>
    </message>
    <message>
        <source>closer than %1 to threshold %2</source>
        <translation>与阈值 %2 的间距小于 %1</translation>
    </message>
    <message>
        <source>closer than %1 to the baseline</source>
        <translation>与基线的间距小于 %1</translation>
    </message>
    <message>
        <source>closer than %1 to the top</source>
        <translation>与上限的间距小于 %1</translation>
    </message>
    <message>
        <source>With these %1 thresholds, the smallest pulses in the window cross too few to be identified.</source>
        <translation>使用这 %1 个阈值时，能窗内最小的脉冲越过的阈值太少，无法辨识。</translation>
    </message>
    <message>
        <source>Use more thresholds, fewer locks, a lower top or a narrower window.</source>
        <translation>请增加阈值、减少锁定、降低上限或缩窄能窗。</translation>
    </message>
    <message>
        <source>Searching for the best ladder</source>
        <translation>正在搜索最优阈值组</translation>
    </message>
    <message>
        <source>A ladder cannot have %1 thresholds.</source>
        <translation>阈值组不能有 %1 个阈值。</translation>
    </message>
    <message>
        <source>Use from 1 to %1.</source>
        <translation>请使用 1 至 %1 个。</translation>
    </message>
    <message>
        <source>The top of the range (%1) is not above the baseline (%2).</source>
        <translation>范围上限（%1）不高于基线（%2）。</translation>
    </message>
    <message>
        <source>Raise the top. Levels are absolute, on an axis where pulses point up.</source>
        <translation>请提高上限。电平为绝对电平，所在坐标轴以脉冲方向为正。</translation>
    </message>
    <message>
        <source>The spacing must be above zero, by at least a billionth of the range.</source>
        <translation>间距必须大于零，且至少为范围的十亿分之一。</translation>
    </message>
    <message>
        <source>Two thresholds cannot share a level.</source>
        <translation>两个阈值不能使用同一电平。</translation>
    </message>
    <message>
        <source>%1 thresholds are locked, but the ladder is to have only %2.</source>
        <translation>已锁定 %1 个阈值，但阈值组只设定了 %2 个。</translation>
    </message>
    <message>
        <source>Unlock some, or ask for more thresholds.</source>
        <translation>请解锁部分阈值，或增加阈值数。</translation>
    </message>
    <message>
        <source>the lock at %1</source>
        <translation>%1 处的锁定</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>%1 thresholds %2 apart do not fit between %3 and %4.</source>
        <translation>%3 与 %4 之间容纳不下 %1 个间距为 %2 的阈值。</translation>
    </message>
    <message>
        <source>Use fewer thresholds, a higher top or a smaller spacing.</source>
        <translation>请减少阈值、提高上限或减小间距。</translation>
    </message>
    <message>
        <source>%1 thresholds %2 apart between %3 and %4 conflict with %5.</source>
        <translation>在 %3 与 %4 之间放置 %1 个间距为 %2 的阈值，与以下约束冲突：%5。</translation>
    </message>
    <message>
        <source>Relax that, or change the spacing or the number of thresholds.</source>
        <translation>请放宽该约束，或更改间距或阈值数。</translation>
    </message>
    <message>
        <source>These %1 thresholds cannot tell the pulse&apos;s parameters apart.</source>
        <translation>这 %1 个阈值无法区分脉冲的各个参数。</translation>
    </message>
    <message>
        <source>Use more thresholds, a wider range or a simpler pulse family, or hold parameters fixed.</source>
        <translation>请增加阈值、扩大范围、改用更简单的脉冲模型，或固定部分参数。</translation>
    </message>
    <message>
        <source>%1 unknown parameters cannot be identified from %2 crossing times.</source>
        <translation>无法由 %2 个过阈时刻辨识 %1 个未知参数。</translation>
    </message>
    <message>
        <source>Use at least %1 thresholds, or hold parameters fixed.</source>
        <translation>请至少使用 %1 个阈值，或固定部分参数。</translation>
    </message>
    <message>
        <source>the peak at %1</source>
        <translation>%1 处的峰</translation>
    </message>
    <message>
        <source>the baseline at %1</source>
        <translation>%1 处的基线</translation>
    </message>
    <message>
        <source>the %1 thresholds needed to identify a pulse that peaks at %2</source>
        <translation>辨识峰高为 %2 的脉冲所需的 %1 个阈值</translation>
    </message>
    <message>
        <source>The subset holds no unknown parameter.</source>
        <translation>子集中没有未知参数。</translation>
    </message>
    <message>
        <source>Name the parameters of interest, such as A and t0, and do not hold them fixed.</source>
        <translation>请指定关注的参数（如 A 和 t0），且不要将其固定。</translation>
    </message>
    <message>
        <source>The %1 is held fixed, so its error is zero with any ladder.</source>
        <translation>%1已固定，因此在任何阈值组下其误差均为零。</translation>
    </message>
    <message>
        <source>Leave it unknown, or choose another criterion.</source>
        <translation>请将其保留为未知量，或选择其他准则。</translation>
    </message>
    <message>
        <source>−log variance</source>
        <translation>−log 方差</translation>
    </message>
    <message>
        <source>D-optimal</source>
        <translation>D 最优</translation>
    </message>
    <message>
        <source>log det</source>
        <translation>log det</translation>
    </message>
    <message>
        <source>Amplitude-optimal</source>
        <translation>幅度最优</translation>
    </message>
    <message>
        <source>Charge-optimal</source>
        <translation>电荷最优</translation>
    </message>
    <message>
        <source>Time-optimal</source>
        <translation>时间最优</translation>
    </message>
    <message>
        <source>Peak-optimal</source>
        <translation>峰高最优</translation>
    </message>
    <message>
        <source>D for a subset</source>
        <translation>子集 D 最优</translation>
    </message>
    <message>
        <source>A-optimal (trace)</source>
        <translation>A 最优（迹）</translation>
    </message>
    <message>
        <source>−log trace</source>
        <translation>−log 迹</translation>
    </message>
    <message>
        <source>E-optimal</source>
        <translation>E 最优</translation>
    </message>
    <message>
        <source>log eigenvalue</source>
        <translation>log 特征值</translation>
    </message>
    <message>
        <source>the pair gap of %1 under the peak at %2</source>
        <translation>%2 处峰下方 %1 的过阈对间隔</translation>
    </message>
    <message>
        <source>Optimising</source>
        <translation>正在优化</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>全局</translation>
    </message>
    <message>
        <source>Paper&apos;s recipe</source>
        <translation>论文方法</translation>
    </message>
    <message>
        <source>The radix is %1.</source>
        <translation>基数为 %1。</translation>
    </message>
    <message>
        <source>Use 2, 10 or 16.</source>
        <translation>请使用 2、10 或 16。</translation>
    </message>
    <message>
        <source>The file goes on after the semicolon that ends the vector.</source>
        <translation>结束向量的分号之后仍有内容。</translation>
    </message>
    <message>
        <source>Move comments out of the vector.</source>
        <translation>请将注释移出向量。</translation>
    </message>
    <message>
        <source>The levels are in ADC counts, and a DAC needs volts.</source>
        <translation>电平以 ADC 计数值为单位，而 DAC 需要电压值。</translation>
    </message>
    <message>
        <source>Open the data with its volts per count, or choose no DAC.</source>
        <translation>请在打开数据时给出每计数电压，或不选择 DAC。</translation>
    </message>
    <message>
        <source>Threshold %1 needs a negative level, %2, and the %3 is unipolar.</source>
        <translation>阈值 %1 需要负电平 %2，而%3是单极性的。</translation>
    </message>
    <message>
        <source>Threshold %1 needs %2, which is out of the range of the %3: %4 to %5.</source>
        <translation>阈值 %1 需要 %2，超出了%3的范围：%4 至 %5。</translation>
    </message>
    <message>
        <source>Move the threshold, or check the full scale, the gain and the offset.</source>
        <translation>请移动该阈值，或检查满量程、增益和偏置。</translation>
    </message>
    <message>
        <source>There are %1 thresholds, but only %2 DAC channels for them on the %3.</source>
        <translation>共有 %1 个阈值，但%3上只有 %2 个 DAC 通道可供使用。</translation>
    </message>
    <message>
        <source>Use fewer thresholds, a longer channel map, or a DAC with more channels.</source>
        <translation>请减少阈值、加长通道映射，或使用通道更多的 DAC。</translation>
    </message>
    <message>
        <source>There are %1 thresholds, but offsets for only %2 comparators.</source>
        <translation>共有 %1 个阈值，但只给出了 %2 个比较器的失调。</translation>
    </message>
    <message>
        <source>Give an offset for each.</source>
        <translation>请为每个比较器给出失调。</translation>
    </message>
    <message>
        <source>Thresholds %1 and %2 fall on one code, %3.</source>
        <translation>阈值 %1 和 %2 落在同一码值 %3 上。</translation>
    </message>
    <message>
        <source>Once rounded, threshold %1 is not below threshold %2.</source>
        <translation>取整后，阈值 %1 不低于阈值 %2。</translation>
    </message>
    <message>
        <source>Move them at least %1 apart, or use a finer DAC.</source>
        <translation>请使二者至少相距 %1，或使用分辨率更高的 DAC。</translation>
    </message>
    <message>
        <source>Fixed point in ticks of %1, against floating point, on %2 held-out pulses:</source>
        <translation>定点（时间单位为 %1）与浮点的对比，基于 %2 个留出脉冲：</translation>
    </message>
    <message>
        <source>Fixed point in ticks of %1, against floating point, on %2 model pulses:</source>
        <translation>定点（时间单位为 %1）与浮点的对比，基于 %2 个模型脉冲：</translation>
    </message>
    <message>
        <source>%1: %2 rms, at most %3, so its sigma goes from %4 to %5</source>
        <translation>%1：均方根 %2，最大 %3，其标准差因此由 %4 变为 %5</translation>
    </message>
    <message>
        <source>%1: %2 rms, at most %3</source>
        <translation>%1：均方根 %2，最大 %3</translation>
    </message>
    <message>
        <source>The estimator was trained for levels up to %1 from those that the DAC gives. Run the study with this profile.</source>
        <translation>训练估计器所用的电平与 DAC 给出的电平最多相差 %1。请使用此硬件配置运行评估。</translation>
    </message>
    <message>
        <source>The estimator was trained for another TDC step than the profile&apos;s. Run the study with this profile.</source>
        <translation>训练估计器所用的 TDC 步长与硬件配置不同。请使用此硬件配置运行评估。</translation>
    </message>
    <message>
        <source>The estimator has learned nothing: too few pulses cross the ladder.</source>
        <translation>估计器未学到任何内容：越过阈值组的脉冲太少。</translation>
    </message>
    <message>
        <source>Lower the thresholds, or record more pulses.</source>
        <translation>请降低阈值，或采集更多脉冲。</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV 表格</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>C header</source>
        <translation>C 头文件</translation>
    </message>
    <message>
        <source>Verilog package</source>
        <translation>Verilog 包</translation>
    </message>
    <message>
        <source>VHDL package</source>
        <translation>VHDL 包</translation>
    </message>
    <message>
        <source>Xilinx .coe</source>
        <translation>Xilinx .coe</translation>
    </message>
    <message>
        <source>$readmemh .mem</source>
        <translation>$readmemh .mem</translation>
    </message>
    <message>
        <source>Intel .mif</source>
        <translation>Intel .mif</translation>
    </message>
    <message>
        <source>Intel HEX</source>
        <translation>Intel HEX</translation>
    </message>
    <message>
        <source>Intel HEX, addressed by word</source>
        <translation>Intel HEX（按字寻址）</translation>
    </message>
    <message>
        <source>TRB LTC2600 .db</source>
        <translation>TRB LTC2600 .db</translation>
    </message>
    <message>
        <source>TRB LTC2600 .db, in whole mV</source>
        <translation>TRB LTC2600 .db（整数 mV）</translation>
    </message>
    <message>
        <source>Your own template</source>
        <translation>自定义模板</translation>
    </message>
    <message>
        <source>Estimator: JSON</source>
        <translation>估计器：JSON</translation>
    </message>
    <message>
        <source>Estimator: C, floating point</source>
        <translation>估计器：C，浮点</translation>
    </message>
    <message>
        <source>Estimator: C, fixed point</source>
        <translation>估计器：C，定点</translation>
    </message>
    <message>
        <source>Estimator: test vectors</source>
        <translation>估计器：测试向量</translation>
    </message>
    <message>
        <source>The ending of &quot;%1&quot; names no format.</source>
        <translation>“%1”的扩展名不对应任何格式。</translation>
    </message>
    <message>
        <source>The format &quot;%1&quot; holds DAC codes, and no DAC is chosen.</source>
        <translation>格式“%1”保存的是 DAC 码值，但未选择 DAC。</translation>
    </message>
    <message>
        <source>The format &quot;%1&quot; cannot hold bare codes.</source>
        <translation>格式“%1”无法保存纯码值。</translation>
    </message>
    <message>
        <source>Ask for SPI words.</source>
        <translation>请改用 SPI 字。</translation>
    </message>
    <message>
        <source>There is no calibrated estimator for this ladder.</source>
        <translation>此阈值组没有校准估计器。</translation>
    </message>
    <message>
        <source>The estimator&apos;s range does not fit fixed point at this TDC step.</source>
        <translation>在此 TDC 步长下，估计器的范围无法用定点表示。</translation>
    </message>
    <message>
        <source>Give a coarser step, or export it in floating point.</source>
        <translation>请给出更大的步长，或以浮点导出。</translation>
    </message>
    <message>
        <source>The DAC reaches from %1 to %2, but the pulses, turned upright, run from %3 to %4.</source>
        <translation>DAC 的范围为 %1 至 %2，但脉冲翻转为正向后的范围为 %3 至 %4。</translation>
    </message>
    <message>
        <source>Check the full scale and the gain. Negative pulses on a unipolar DAC need an offset, or a profile with positive polarity if the front end inverts them.</source>
        <translation>请检查满量程和增益。负脉冲配合单极性 DAC 时需要偏置；若前端会将脉冲反相，则需要正极性的硬件配置。</translation>
    </message>
    <message>
        <source>The DAC does not reach the locked level of %1.</source>
        <translation>DAC 达不到锁定电平 %1。</translation>
    </message>
    <message>
        <source>Move or unlock it.</source>
        <translation>请将其移动或解锁。</translation>
    </message>
    <message>
        <source>The DAC has too few codes to keep these %1 thresholds apart.</source>
        <translation>DAC 的码值太少，无法将这 %1 个阈值分开。</translation>
    </message>
    <message>
        <source>Use fewer thresholds, fewer locks or a finer DAC.</source>
        <translation>请减少阈值、减少锁定，或使用分辨率更高的 DAC。</translation>
    </message>
    <message>
        <source>The ladder was designed on simulated data, and Intel HEX has no comments to say so.</source>
        <translation>此阈值组基于仿真数据设计，而 Intel HEX 不支持注释，无法注明这一点。</translation>
    </message>
    <message>
        <source>The record&apos;s length, type or checksum is wrong.</source>
        <translation>记录的长度、类型或校验和有误。</translation>
    </message>
    <message>
        <source>Restore the file from a copy, or export it again.</source>
        <translation>请从副本恢复文件，或重新导出。</translation>
    </message>
    <message>
        <source>The address %1 comes twice.</source>
        <translation>地址 %1 出现了两次。</translation>
    </message>
    <message>
        <source>Export the file again.</source>
        <translation>请重新导出文件。</translation>
    </message>
    <message>
        <source>The file goes on after its end record.</source>
        <translation>文件在结束记录之后仍有内容。</translation>
    </message>
    <message>
        <source>Addressing by word is unverified; for Quartus, prefer .mif.</source>
        <translation>按字寻址未经验证；用于 Quartus 时建议选用 .mif。</translation>
    </message>
    <message>
        <source>The file&apos;s %1 bytes are no whole number of words for the %2.</source>
        <translation>文件的 %1 字节不是%2字长的整数倍。</translation>
    </message>
    <message>
        <source>Choose the profile that the file was written for.</source>
        <translation>请选择写入该文件时所用的硬件配置。</translation>
    </message>
    <message>
        <source>There is no ladder for the input &quot;%1&quot;.</source>
        <translation>输入“%1”没有阈值组。</translation>
    </message>
    <message>
        <source>Study the array with this profile, which gives the input a stand-in.</source>
        <translation>请使用此硬件配置评估阵列，该输入即可获得替代阈值组。</translation>
    </message>
    <message>
        <source>Two inputs use channel %1 of DAC %2.</source>
        <translation>两个输入都使用了 DAC %2 的通道 %1。</translation>
    </message>
    <message>
        <source>Correct the channel map of &quot;%1&quot;.</source>
        <translation>请更正“%1”的通道映射。</translation>
    </message>
    <message>
        <source>Unused DAC channels have no entry among the bare codes, so a code&apos;s place is not its channel&apos;s number.</source>
        <translation>未使用的 DAC 通道在纯码值中没有条目，因此码值的位置并非其通道号。</translation>
    </message>
    <message>
        <source>Unverified for the %1: %2.</source>
        <translation>%1的以下内容未经验证：%2。</translation>
    </message>
    <message>
        <source>The %1 reference cannot give a full scale of %2 V, so the %3 one is set up.</source>
        <translation>%1 基准源无法提供 %2 V 的满量程，因此改设为%3基准源。</translation>
    </message>
    <message>
        <source>Thresholds outside the comparators&apos; range of %1 to %2: %3.</source>
        <translation>超出比较器范围（%1 至 %2）的阈值数：%3。</translation>
    </message>
    <message>
        <source>channel &quot;%1&quot;</source>
        <translation>通道“%1”</translation>
    </message>
    <message>
        <source>These channels have no design, and the shared ladder stands in: %1.</source>
        <translation>以下通道没有设计结果，以共用阈值组替代：%1。</translation>
    </message>
    <message>
        <source>A memory file holds DAC codes, and no DAC is chosen.</source>
        <translation>存储器文件保存的是 DAC 码值，但未选择 DAC。</translation>
    </message>
    <message>
        <source>The file has fewer entries than its comment says; it may be cut short.</source>
        <translation>文件的条目数少于其注释所述，可能已被截断。</translation>
    </message>
    <message>
        <source>Restore it from a copy, or delete the comment if you removed some.</source>
        <translation>请从副本恢复；若您删除过条目，请删去该注释。</translation>
    </message>
    <message>
        <source>The file was written for other hardware (%1) than the profile&apos;s (%2). The levels are those that its codes give with the profile.</source>
        <translation>该文件针对的硬件（%1）与硬件配置中的（%2）不同。电平由其码值按此硬件配置换算得出。</translation>
    </message>
    <message>
        <source>The file holds one ladder, and the profile has several inputs.</source>
        <translation>文件只含一个阈值组，而硬件配置有多个输入。</translation>
    </message>
    <message>
        <source>Name the channel that it is for.</source>
        <translation>请指定它对应的通道。</translation>
    </message>
    <message>
        <source>The code %1 has over %2 bits.</source>
        <translation>码值 %1 超过 %2 位。</translation>
    </message>
    <message>
        <source>Threshold %1 is stated as %2, but with this profile its code gives %3.</source>
        <translation>阈值 %1 标注为 %2，但按此硬件配置，其码值对应 %3。</translation>
    </message>
    <message>
        <source>Choose the profile that the file was written for, or keep only the codes or only the levels in it.</source>
        <translation>请选择写入该文件时所用的硬件配置，或在文件中只保留码值或只保留电平。</translation>
    </message>
    <message>
        <source>The ladder is for %1 pulses, and these are %2.</source>
        <translation>该阈值组适用于 %1 脉冲，而这些是 %2 脉冲。</translation>
    </message>
    <message>
        <source>Check the channel and the polarity.</source>
        <translation>请检查通道和极性。</translation>
    </message>
    <message>
        <source>The file holds only DAC codes, and no DAC is chosen.</source>
        <translation>文件只含 DAC 码值，但未选择 DAC。</translation>
    </message>
    <message>
        <source>The thresholds do not move away from the baseline of %1 pulses in turn, so they are numbered anew. Check the polarity and the channel map.</source>
        <translation>各阈值并非依次远离 %1 脉冲的基线，因此已重新编号。请检查极性和通道映射。</translation>
    </message>
    <message>
        <source>The levels fall, so the pulses are taken as negative. If the file only lists the highest first, give the polarity.</source>
        <translation>电平依次降低，因此按负脉冲处理。若文件只是从最高电平开始列出，请指定极性。</translation>
    </message>
    <message>
        <source>From the lowest threshold up, the file sets DAC channels %1. Give the profile that channel map before you export a new ladder for this board.</source>
        <translation>从最低阈值起，文件依次设置 DAC 通道 %1。为此板卡导出新阈值组之前，请在硬件配置中设置该通道映射。</translation>
    </message>
    <message>
        <source>With this profile, codes would go to other DAC channels than they do in the file.</source>
        <translation>使用此硬件配置时，码值写入的 DAC 通道将与文件中的不同。</translation>
    </message>
    <message>
        <source>Give the board&apos;s channel map and polarity.</source>
        <translation>请给出板卡的通道映射和极性。</translation>
    </message>
    <message>
        <source>The file holds %1 ladders, and none for channel &quot;%2&quot;.</source>
        <translation>文件含有 %1 个阈值组，但没有通道“%2”的阈值组。</translation>
    </message>
    <message>
        <source>They run from &quot;%1&quot; to &quot;%2&quot;. A profile that lists its inputs gives them names.</source>
        <translation>它们从“%1”到“%2”。列有输入的硬件配置可为其命名。</translation>
    </message>
    <message>
        <source>The file holds no thresholds.</source>
        <translation>文件中没有阈值。</translation>
    </message>
    <message>
        <source>Choose a file with a ladder.</source>
        <translation>请选择含有阈值组的文件。</translation>
    </message>
    <message>
        <source>The ladders differ in length; the file may be cut short.</source>
        <translation>各阈值组长度不一，文件可能已被截断。</translation>
    </message>
    <message>
        <source>Check how many inputs the profile gives a DAC, or restore the file from a copy.</source>
        <translation>请检查硬件配置为每个 DAC 分配的输入数，或从副本恢复文件。</translation>
    </message>
    <message>
        <source>The level of %1 does not go with the real level of %2 beside it.</source>
        <translation>电平 %1 与旁边的实际电平 %2 不符。</translation>
    </message>
    <message>
        <source>After changing a level, delete the real levels and the codes.</source>
        <translation>更改电平后，请删除实际电平和码值。</translation>
    </message>
    <message>
        <source>The level %1 has no unit, and would be read as volts.</source>
        <translation>电平 %1 没有单位，会按伏特读取。</translation>
    </message>
    <message>
        <source>Write 0.054 or &quot;54mV&quot;.</source>
        <translation>请写作 0.054 或 &quot;54mV&quot;。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a DAC code.</source>
        <translation>“%1”不是 DAC 码值。</translation>
    </message>
    <message>
        <source>Give whole numbers.</source>
        <translation>请给出整数。</translation>
    </message>
    <message>
        <source>The lists of levels and codes are missing, or differ in length.</source>
        <translation>电平列表和码值列表缺失，或长度不一。</translation>
    </message>
    <message>
        <source>Write, for example, {&quot;thresholds_v&quot;: [0.054, 0.105]}.</source>
        <translation>例如可写作 {&quot;thresholds_v&quot;: [0.054, 0.105]}。</translation>
    </message>
    <message>
        <source>The file has format version %1; this program reads version %2.</source>
        <translation>文件的格式版本为 %1；本程序读取的是版本 %2。</translation>
    </message>
    <message>
        <source>Open it with a newer MVT Workbench.</source>
        <translation>请用更新版本的 MVT Workbench 打开。</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; is not known.</source>
        <translation>未知单位“%1”。</translation>
    </message>
    <message>
        <source>This is not a ladder (%1).</source>
        <translation>这不是阈值组（%1）。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; means the same as an earlier one.</source>
        <translation>列“%1”与前面某列含义相同。</translation>
    </message>
    <message>
        <source>Keep one of them.</source>
        <translation>请只保留其中一列。</translation>
    </message>
    <message>
        <source>Head the column level_mV, level_V or code.</source>
        <translation>请将列标题设为 level_mV、level_V 或 code。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>“%1”不是整数。</translation>
    </message>
    <message>
        <source>Write one such as 6554 or 0x199A.</source>
        <translation>请填写整数，如 6554 或 0x199A。</translation>
    </message>
    <message>
        <source>The row has more cells than there are headings.</source>
        <translation>该行的单元格数多于标题数。</translation>
    </message>
    <message>
        <source>Write decimals with a point, or separate the cells by semicolons.</source>
        <translation>请用点号作小数点，或用分号分隔单元格。</translation>
    </message>
    <message>
        <source>Threshold %1 comes twice.</source>
        <translation>阈值 %1 出现了两次。</translation>
    </message>
    <message>
        <source>Give each threshold one row.</source>
        <translation>每个阈值请只写一行。</translation>
    </message>
    <message>
        <source>The thresholds&apos; numbers have a gap.</source>
        <translation>阈值编号不连续。</translation>
    </message>
    <message>
        <source>Give a row for each, and head a column of channels &quot;channel&quot;.</source>
        <translation>请为每个阈值写一行，并将通道列的标题设为“channel”。</translation>
    </message>
    <message>
        <source>The table has several columns, and no heading says which holds the levels.</source>
        <translation>表格有多列，但没有标题指明哪一列是电平。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; has two units.</source>
        <translation>列“%1”有两个单位。</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>The word %1 sets the %2 up for another reference or full scale than the profile&apos;s.</source>
        <translation>字 %1 为%2设置的基准源或满量程与硬件配置不同。</translation>
    </message>
    <message>
        <source>Give the board&apos;s full scale and reference.</source>
        <translation>请给出板卡的满量程和基准源。</translation>
    </message>
    <message>
        <source>The word %1 neither initialises the %2 nor sets one of its channels.</source>
        <translation>字 %1 既不初始化%2，也不设置其任何通道。</translation>
    </message>
    <message>
        <source>Choose the profile that the file was written for, or add the word to its set-up.</source>
        <translation>请选择写入该文件时所用的硬件配置，或将该字加入其初始化设置。</translation>
    </message>
    <message>
        <source>The file sets no threshold of an input on or before DAC %1.</source>
        <translation>DAC %1 或其之前的 DAC 上有一个输入，文件未为其设置任何阈值。</translation>
    </message>
    <message>
        <source>Check the profile&apos;s channel map and chains.</source>
        <translation>请检查硬件配置的通道映射和级联链。</translation>
    </message>
    <message>
        <source>The file sets DAC channel %1, which follows no threshold of the profile.</source>
        <translation>文件设置了 DAC 通道 %1，但该通道不对应硬件配置中的任何阈值。</translation>
    </message>
    <message>
        <source>Check the profile&apos;s channel map.</source>
        <translation>请检查硬件配置的通道映射。</translation>
    </message>
    <message>
        <source>The file&apos;s %1 bare codes do not make ladders that rise or fall.</source>
        <translation>文件中的 %1 个纯码值无法构成递增或递减的阈值组。</translation>
    </message>
    <message>
        <source>Check the profile&apos;s channel map and inputs, and name the input if the file is for one.</source>
        <translation>请检查硬件配置的通道映射和输入；若文件只针对一个输入，请指定该输入。</translation>
    </message>
    <message>
        <source>The file&apos;s words have over %1 bits, and the profile describes no frame.</source>
        <translation>文件中的字超过 %1 位，而硬件配置未描述帧格式。</translation>
    </message>
    <message>
        <source>There is &quot;%1&quot; where &quot;%2&quot; belongs.</source>
        <translation>应为“%2”之处出现了“%1”。</translation>
    </message>
    <message>
        <source>Correct the file, or export it again.</source>
        <translation>请更正文件，或重新导出。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number of up to 32 bits in base %2.</source>
        <translation>“%1”不是 32 位以内的 %2 进制数。</translation>
    </message>
    <message>
        <source>The memory has nothing at address %1.</source>
        <translation>存储器的地址 %1 处没有内容。</translation>
    </message>
    <message>
        <source>Import a file that fills the memory from address 0.</source>
        <translation>请导入从地址 0 起填充存储器的文件。</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>文件已被截断。</translation>
    </message>
    <message>
        <source>Restore it from a copy, or export it again.</source>
        <translation>请从副本恢复，或重新导出。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is not known.</source>
        <translation>未知的键“%1”。</translation>
    </message>
    <message>
        <source>The depth or the width is missing or too large.</source>
        <translation>深度或位宽缺失或过大。</translation>
    </message>
    <message>
        <source>Give up to %1 words of up to 32 bits.</source>
        <translation>请给出最多 %1 个字，每字最多 32 位。</translation>
    </message>
    <message>
        <source>A value has over %1 bits.</source>
        <translation>有一个值超过 %1 位。</translation>
    </message>
    <message>
        <source>Correct the width.</source>
        <translation>请更正位宽。</translation>
    </message>
    <message>
        <source>An address lies outside the depth of %1.</source>
        <translation>有一个地址超出了深度 %1。</translation>
    </message>
    <message>
        <source>Correct the depth or the address.</source>
        <translation>请更正深度或地址。</translation>
    </message>
    <message>
        <source>The template asks for &quot;%1&quot;, which has no value there.</source>
        <translation>模板引用了“%1”，但它在该处没有值。</translation>
    </message>
    <message>
        <source>Check its spelling and its section. Codes and words need a hardware profile.</source>
        <translation>请检查其拼写及所在区段。码值和字需要硬件配置。</translation>
    </message>
    <message>
        <source>The template includes &quot;%1&quot;.</source>
        <translation>模板包含了外部模板“%1”。</translation>
    </message>
    <message>
        <source>Put the whole template in one file.</source>
        <translation>请将整个模板放在一个文件中。</translation>
    </message>
    <message>
        <source>The template is not valid: %1.</source>
        <translation>模板无效：%1。</translation>
    </message>
    <message>
        <source>Close each {{name}}, and end each {{#section}} with {{/section}}.</source>
        <translation>请闭合每个 {{name}}，并以 {{/section}} 结束每个 {{#section}}。</translation>
    </message>
    <message>
        <source>The %1 is %2 V.</source>
        <translation>%1为 %2 V。</translation>
    </message>
    <message>
        <source>A bare number is volts: write 2.5 or 2500mV.</source>
        <translation>不带单位的数字按伏特计：请写作 2.5 或 2500mV。</translation>
    </message>
    <message>
        <source>Check the frame&apos;s bits, command and shifts against the data sheet.</source>
        <translation>请对照数据手册检查帧的位数、命令和移位量。</translation>
    </message>
    <message>
        <source>The code or the address does not fit into a word of %1 bits; 32 is the most.</source>
        <translation>码值或地址无法放入 %1 位的字中；字长最多为 32 位。</translation>
    </message>
    <message>
        <source>The frame has %1 addresses for %2 channels.</source>
        <translation>帧有 %1 个地址，而通道有 %2 个。</translation>
    </message>
    <message>
        <source>In the word for DAC channel %1, the command, the address and the code overlap.</source>
        <translation>在 DAC 通道 %1 的字中，命令、地址和码值相互重叠。</translation>
    </message>
    <message>
        <source>The word %1 has over %2 bits.</source>
        <translation>字 %1 超过 %2 位。</translation>
    </message>
    <message>
        <source>The gain is not above zero.</source>
        <translation>增益不大于零。</translation>
    </message>
    <message>
        <source>Give its size, and the profile&apos;s polarity for a front end that inverts.</source>
        <translation>请给出增益的绝对值；若前端反相，请设置硬件配置的极性。</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>偏置</translation>
    </message>
    <message>
        <source>A comparator&apos;s offset is %1 V, over half the full scale.</source>
        <translation>某个比较器的失调为 %1 V，超过满量程的一半。</translation>
    </message>
    <message>
        <source>A bare number is volts: write 0.003 or 3mV.</source>
        <translation>不带单位的数字按伏特计：请写作 0.003 或 3mV。</translation>
    </message>
    <message>
        <source>The channel map names DAC channel %1.</source>
        <translation>通道映射指定了 DAC 通道 %1。</translation>
    </message>
    <message>
        <source>Use channels from 0 to %1.</source>
        <translation>请使用通道 0 至 %1。</translation>
    </message>
    <message>
        <source>The channel map names DAC channel %1 twice.</source>
        <translation>通道映射两次指定了 DAC 通道 %1。</translation>
    </message>
    <message>
        <source>Give each threshold a channel of its own.</source>
        <translation>请为每个阈值分配单独的通道。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chain of DACs.</source>
        <translation>“%1”不是 DAC 级联链。</translation>
    </message>
    <message>
        <source>Write BOARD:CHAIN:LENGTH, as in f300:1:4, with at most %1 DACs.</source>
        <translation>请写作 BOARD:CHAIN:LENGTH，如 f300:1:4，最多 %1 个 DAC。</translation>
    </message>
    <message>
        <source>The %1 has no set-up for a full scale of %2 V.</source>
        <translation>%1没有适用于 %2 V 满量程的初始化设置。</translation>
    </message>
    <message>
        <source>The %1 has no set-up for a full scale of %2 V with the reference &quot;%3&quot;.</source>
        <translation>使用基准源“%3”时，%1没有适用于 %2 V 满量程的初始化设置。</translation>
    </message>
    <message>
        <source>Choose from: %1; or give the words under &quot;setups&quot; in a profile.</source>
        <translation>可选项：%1；或在硬件配置的“setups”下给出相应的字。</translation>
    </message>
    <message>
        <source>The profile &quot;%1&quot; has no input for channel &quot;%2&quot;.</source>
        <translation>硬件配置“%1”没有对应通道“%2”的输入。</translation>
    </message>
    <message>
        <source>The %1 has %2 bits, not %3.</source>
        <translation>%1为 %2 位，而非 %3 位。</translation>
    </message>
    <message>
        <source>Choose the part&apos;s own profile, the generic one, or a profile with another frame.</source>
        <translation>请选择该器件专用的硬件配置、通用配置，或帧格式不同的配置。</translation>
    </message>
    <message>
        <source>A DAC cannot have %1 bits.</source>
        <translation>DAC 不能为 %1 位。</translation>
    </message>
    <message>
        <source>Use from 1 to 24.</source>
        <translation>请使用 1 至 24 之间的值。</translation>
    </message>
    <message>
        <source>A DAC cannot have %1 channels.</source>
        <translation>DAC 不能有 %1 个通道。</translation>
    </message>
    <message>
        <source>Use from 1 to 256.</source>
        <translation>请使用 1 至 256 之间的值。</translation>
    </message>
    <message>
        <source>The full scale is not above zero.</source>
        <translation>满量程不大于零。</translation>
    </message>
    <message>
        <source>Give a positive value.</source>
        <translation>请给出正值。</translation>
    </message>
    <message>
        <source>full scale</source>
        <translation>满量程</translation>
    </message>
    <message>
        <source>lowest output</source>
        <translation>最低输出</translation>
    </message>
    <message>
        <source>%1 inputs cannot share a DAC of %2 channels.</source>
        <translation>%1 个输入无法共用一个 %2 通道的 DAC。</translation>
    </message>
    <message>
        <source>The TDC&apos;s step is not between zero and a microsecond.</source>
        <translation>TDC 步长不在零到一微秒之间。</translation>
    </message>
    <message>
        <source>A bare number is seconds: write 1e-11 or 10ps.</source>
        <translation>不带单位的数字按秒计：请写作 1e-11 或 10ps。</translation>
    </message>
    <message>
        <source>The comparators&apos; range is empty.</source>
        <translation>比较器的范围为空。</translation>
    </message>
    <message>
        <source>Give its lower end first.</source>
        <translation>请先给出下限。</translation>
    </message>
    <message>
        <source>There are words to send, but no frame.</source>
        <translation>有要发送的字，但没有帧格式。</translation>
    </message>
    <message>
        <source>Describe the part&apos;s frame too.</source>
        <translation>请同时描述该器件的帧格式。</translation>
    </message>
    <message>
        <source>The input &quot;%1&quot; has no name of its own.</source>
        <translation>输入“%1”没有唯一的名称。</translation>
    </message>
    <message>
        <source>Name each input after the channel that is wired to it.</source>
        <translation>请以所连接的通道为每个输入命名。</translation>
    </message>
    <message>
        <source>The chain %1 is given twice.</source>
        <translation>级联链 %1 给出了两次。</translation>
    </message>
    <message>
        <source>Give each chain once.</source>
        <translation>每条级联链请只给出一次。</translation>
    </message>
    <message>
        <source>Some offsets have no unit and would be read as volts.</source>
        <translation>部分失调值没有单位，会按伏特读取。</translation>
    </message>
    <message>
        <source>Put the unit on each one, as in 1.5mV,-2mV.</source>
        <translation>请为每个值加上单位，如 1.5mV,-2mV。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a DAC channel.</source>
        <translation>“%1”不是 DAC 通道。</translation>
    </message>
    <message>
        <source>List one for each threshold, counting from 0: 7,6,5,4.</source>
        <translation>请为每个阈值列出一个通道，从 0 起编号：7,6,5,4。</translation>
    </message>
    <message>
        <source>%1 is not allowed here.</source>
        <translation>此处不允许使用 %1。</translation>
    </message>
    <message>
        <source>Give text in quotation marks.</source>
        <translation>请给出带引号的文本。</translation>
    </message>
    <message>
        <source>Give a number.</source>
        <translation>请给出数字。</translation>
    </message>
    <message>
        <source>Give a small whole number.</source>
        <translation>请给出较小的整数。</translation>
    </message>
    <message>
        <source>Give hexadecimal digits in quotation marks, as in &quot;08000001&quot;.</source>
        <translation>请给出带引号的十六进制数字，如 &quot;08000001&quot;。</translation>
    </message>
    <message>
        <source>Give a list in square brackets.</source>
        <translation>请给出用方括号括起的列表。</translation>
    </message>
    <message>
        <source>Give keys and values in curly brackets.</source>
        <translation>请给出用花括号括起的键和值。</translation>
    </message>
    <message>
        <source>key &quot;%1&quot;</source>
        <translation>键“%1”</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>缺少键“%1”。</translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation>请添加该键。</translation>
    </message>
    <message>
        <source>Give the lower and the upper end.</source>
        <translation>请给出下限和上限。</translation>
    </message>
    <message>
        <source>There is no hardware profile &quot;%1&quot;.</source>
        <translation>没有硬件配置“%1”。</translation>
    </message>
    <message>
        <source>It has the name of a shipped profile.</source>
        <translation>它与某个内置硬件配置同名。</translation>
    </message>
    <message>
        <source>Rename the file.</source>
        <translation>请重命名该文件。</translation>
    </message>
    <message>
        <source>Give a profile&apos;s file, or choose from: %1.</source>
        <translation>请给出硬件配置文件，或从以下各项中选择：%1。</translation>
    </message>
    <message>
        <source>No template is chosen.</source>
        <translation>未选择模板。</translation>
    </message>
    <message>
        <source>The template has no place for a value.</source>
        <translation>模板中没有可填入值的位置。</translation>
    </message>
    <message>
        <source>Write, for example, {{#thresholds}}{{level_v}} {{/thresholds}}.</source>
        <translation>例如可写作 {{#thresholds}}{{level_v}} {{/thresholds}}。</translation>
    </message>
    <message>
        <source>%1 is a list.</source>
        <translation>%1 是列表。</translation>
    </message>
    <message>
        <source>Open it with {{#name}}, and close it with {{/name}}.</source>
        <translation>请以 {{#name}} 开始，以 {{/name}} 结束。</translation>
    </message>
    <message>
        <source>The ladder was designed on simulated data, and the template does not say so. Add {{#simulated}}SIMULATED{{/simulated}} to it.</source>
        <translation>此阈值组基于仿真数据设计，而模板未注明这一点。请在模板中加入 {{#simulated}}SIMULATED{{/simulated}}。</translation>
    </message>
    <message>
        <source>A TRB sends the words of an LTC2600, which the %1 does not take.</source>
        <translation>TRB 发送的是 LTC2600 的字，%1不接受这种字。</translation>
    </message>
    <message>
        <source>Choose the profile ltc2600, or another format.</source>
        <translation>请选择硬件配置 ltc2600，或其他格式。</translation>
    </message>
    <message>
        <source>DAC %1 has no TRB address.</source>
        <translation>DAC %1 没有 TRB 地址。</translation>
    </message>
    <message>
        <source>The loader takes only those; correct the file.</source>
        <translation>加载程序只接受整数；请更正文件。</translation>
    </message>
    <message>
        <source>The row is for a DAC that is in none of the profile&apos;s chains.</source>
        <translation>该行对应的 DAC 不在硬件配置的任何级联链中。</translation>
    </message>
    <message>
        <source>Add its chain to the profile.</source>
        <translation>请将其级联链加入硬件配置。</translation>
    </message>
    <message>
        <source>Export codes, with the format &quot;db&quot;.</source>
        <translation>请使用格式“db”导出码值。</translation>
    </message>
    <message>
        <source>The full scale is no whole number of millivolts.</source>
        <translation>满量程不是整数毫伏。</translation>
    </message>
    <message>
        <source>In whole millivolts, a threshold falls on another or on the full scale.</source>
        <translation>取整到毫伏后，某个阈值与另一阈值或满量程重合。</translation>
    </message>
    <message>
        <source>In whole millivolts, the DAC&apos;s outputs lie up to %1 from those of the codes.</source>
        <translation>取整到毫伏后，DAC 的输出与码值对应的输出最多相差 %1。</translation>
    </message>
    <message>
        <source>The file&apos;s reference is %1 mV, but the profile&apos;s full scale is %2.</source>
        <translation>文件的基准电压为 %1 mV，但硬件配置的满量程为 %2。</translation>
    </message>
    <message>
        <source>Give the board&apos;s full scale.</source>
        <translation>请给出板卡的满量程。</translation>
    </message>
    <message>
        <source>The row&apos;s channel, command or value is out of range.</source>
        <translation>该行的通道、命令或数值超出范围。</translation>
    </message>
    <message>
        <source>Correct the file.</source>
        <translation>请更正文件。</translation>
    </message>
    <message>
        <source>not identifiable: these thresholds cannot tell the parameters apart</source>
        <translation>不可辨识：这些阈值无法区分各参数</translation>
    </message>
    <message>
        <source>not identifiable: no threshold is crossed</source>
        <translation>不可辨识：未越过任何阈值</translation>
    </message>
    <message>
        <source>not identifiable: only 1 threshold is crossed</source>
        <translation>不可辨识：仅越过 1 个阈值</translation>
    </message>
    <message>
        <source>not identifiable: only %1 thresholds are crossed</source>
        <translation>不可辨识：仅越过 %1 个阈值</translation>
    </message>
    <message>
        <source>The tolerances are too wide to judge: %1 corners of their box are no pulse of this family. Narrow them.</source>
        <translation>容差过宽，无法判断：容差域有 %1 个顶点不是此脉冲模型的有效脉冲。请缩小容差。</translation>
    </message>
    <message>
        <source>Robust: within the tolerances, the mean squared error grows by less than 10%.</source>
        <translation>稳健：在容差范围内，均方误差的增幅小于 10%。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>Check its name and that you may read it.</source>
        <translation>请检查文件名及读取权限。</translation>
    </message>
    <message>
        <source>The file ends inside its header.</source>
        <translation>文件在文件头中途结束。</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>这不是普通文件。</translation>
    </message>
    <message>
        <source>Save the data to a file and open that.</source>
        <translation>请将数据保存为文件后再打开。</translation>
    </message>
    <message>
        <source>The file ends too early.</source>
        <translation>文件过早结束。</translation>
    </message>
    <message>
        <source>A temporary file, needed to read pulses stored by column, cannot be used: %1.</source>
        <translation>读取按列存储的脉冲需要临时文件，但该文件无法使用：%1。</translation>
    </message>
    <message>
        <source>Point TMPDIR to a folder with free space, or save one pulse per row.</source>
        <translation>请将 TMPDIR 指向有剩余空间的文件夹，或按每行一个脉冲保存。</translation>
    </message>
    <message>
        <source>%1 pulses of %2 samples are too many to read by column.</source>
        <translation>%1 个脉冲（各 %2 个采样点）数量过多，无法按列读取。</translation>
    </message>
    <message>
        <source>Save one pulse per row.</source>
        <translation>请按每行一个脉冲保存。</translation>
    </message>
    <message>
        <source>The file has changed since it was opened.</source>
        <translation>文件在打开后已被更改。</translation>
    </message>
    <message>
        <source>Open it again.</source>
        <translation>请重新打开。</translation>
    </message>
    <message>
        <source>CAEN CoMPASS binary</source>
        <translation>CAEN CoMPASS 二进制</translation>
    </message>
    <message>
        <source>CAEN CoMPASS CSV</source>
        <translation>CAEN CoMPASS CSV</translation>
    </message>
    <message>
        <source>The file holds a list of events without waveforms.</source>
        <translation>文件含有事件列表，但没有波形。</translation>
    </message>
    <message>
        <source>Switch on the saving of waveforms in CoMPASS, and record again.</source>
        <translation>请在 CoMPASS 中开启波形保存，然后重新采集。</translation>
    </message>
    <message>
        <source>Events that are made up or have no waveform are left out: %1.</source>
        <translation>已略去伪事件或没有波形的事件：%1 个。</translation>
    </message>
    <message>
        <source>Head the times rise_1,...,rise_N,fall_1,...,fall_N, or T1,...,T2N in time order.</source>
        <translation>请将时间列的标题设为 rise_1,...,rise_N,fall_1,...,fall_N，或按时间顺序设为 T1,...,T2N。</translation>
    </message>
    <message>
        <source>No row of headings names the crossing times.</source>
        <translation>没有标明过阈时刻的标题行。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not in a unit of time.</source>
        <translation>列“%1”的单位不是时间单位。</translation>
    </message>
    <message>
        <source>Give the times in s, ns or ps.</source>
        <translation>请以 s、ns 或 ps 为单位给出时间。</translation>
    </message>
    <message>
        <source>The table has %1 columns of times, but a ladder of %2 thresholds gives %3.</source>
        <translation>表格有 %1 列时间，但含 %2 个阈值的阈值组应给出 %3 列。</translation>
    </message>
    <message>
        <source>Use the ladder or the project that the table was recorded with.</source>
        <translation>请使用采集该表格时所用的阈值组或项目。</translation>
    </message>
    <message>
        <source>The column %1 %2 is missing or comes twice.</source>
        <translation>列 %1 %2 缺失或出现了两次。</translation>
    </message>
    <message>
        <source>Only some of the time columns state their unit.</source>
        <translation>只有部分时间列注明了单位。</translation>
    </message>
    <message>
        <source>State it in every heading, or in none.</source>
        <translation>请在所有标题中都注明，或都不注明。</translation>
    </message>
    <message>
        <source>The times state no unit and cannot be seconds. They are taken as %1, which makes a typical pulse %2 wide; if that is wrong, give the time unit.</source>
        <translation>时间未注明单位，且不可能是秒。现按 %1 处理，典型脉冲的宽度因此为 %2；若不正确，请给出时间单位。</translation>
    </message>
    <message>
        <source>The times state no unit, and a typical pulse cannot be %1 seconds wide.</source>
        <translation>时间未注明单位，而典型脉冲的宽度不可能为 %1 秒。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time.</source>
        <translation>“%1”不是时间。</translation>
    </message>
    <message>
        <source>Write a number, or leave the cell empty if the threshold is not crossed.</source>
        <translation>请填写数字；若未越过该阈值，请将单元格留空。</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; is too large to keep its nanoseconds.</source>
        <translation>时间“%1”过大，无法保留纳秒精度。</translation>
    </message>
    <message>
        <source>Count the times from the start of the run or of the event.</source>
        <translation>请从本轮采集或该事件的起点开始计时。</translation>
    </message>
    <message>
        <source>The row has %1 cells under %2 headings.</source>
        <translation>该行有 %1 个单元格，而标题有 %2 个。</translation>
    </message>
    <message>
        <source>Mend or remove the row. Between spaces, write NaN for a threshold that is not crossed.</source>
        <translation>请修正或删除该行。以空格分隔时，未越过的阈值请写 NaN。</translation>
    </message>
    <message>
        <source>The row holds neither a time nor an event number.</source>
        <translation>该行既没有时间，也没有事件编号。</translation>
    </message>
    <message>
        <source>Remove it, or mark it as a comment with #.</source>
        <translation>请将其删除，或用 # 标记为注释。</translation>
    </message>
    <message>
        <source>The file has no channel &quot;%1&quot;.</source>
        <translation>文件中没有通道“%1”。</translation>
    </message>
    <message>
        <source>%1 The same holds for %2 more files.</source>
        <translation>%1 另有 %2 个文件也是如此。</translation>
    </message>
    <message>
        <source>It has no channel &quot;%1&quot;, which is read from %2 of the %3 files.</source>
        <translation>其中没有通道“%1”，该通道读自 %3 个文件中的 %2 个。</translation>
    </message>
    <message>
        <source>The file names no unit, so its values are taken as volts. If they are not, give the volts per count.</source>
        <translation>文件未注明单位，因此其数值按伏特处理。若并非如此，请给出每计数电压。</translation>
    </message>
    <message>
        <source>Its record is shorter than the usual %1 samples; the file may be cut short.</source>
        <translation>其记录短于通常的 %1 个采样点，文件可能已被截断。</translation>
    </message>
    <message>
        <source>The sample interval and the volts per count must be above zero.</source>
        <translation>采样间隔和每计数电压必须大于零。</translation>
    </message>
    <message>
        <source>Its own sample interval, %1, is overridden.</source>
        <translation>其自带的采样间隔 %1 已被覆盖。</translation>
    </message>
    <message>
        <source>The file is already in volts.</source>
        <translation>文件已经以伏特为单位。</translation>
    </message>
    <message>
        <source>Open files of one set-up together.</source>
        <translation>请只将同一实验设置下的文件一起打开。</translation>
    </message>
    <message>
        <source>It is in %1, but %2 is in %3.</source>
        <translation>其单位为 %1，但 %2 的单位为 %3。</translation>
    </message>
    <message>
        <source>Its sample interval differs from that of %1 (%2 against %3).</source>
        <translation>其采样间隔与 %1 的不同（分别为 %2 和 %3）。</translation>
    </message>
    <message>
        <source>Pair channels that were recorded on the same triggers, with every file of both.</source>
        <translation>请将由相同触发采集的通道配对，并提供两者的全部文件。</translation>
    </message>
    <message>
        <source>Its records do not line up with those of %1.</source>
        <translation>其记录与 %1 的记录无法对齐。</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has %2 records, but channel &quot;%3&quot; has %4.</source>
        <translation>通道“%1”有 %2 条记录，但通道“%3”有 %4 条。</translation>
    </message>
    <message>
        <source>The file does not state its sample interval.</source>
        <translation>文件未注明采样间隔。</translation>
    </message>
    <message>
        <source>Event %1 does not have the layout that the header announces.</source>
        <translation>事件 %1 的布局与文件头声明的不符。</translation>
    </message>
    <message>
        <source>The time calibration holds a cell width that is not a positive time.</source>
        <translation>时间校准中有一个单元宽度不是正的时间值。</translation>
    </message>
    <message>
        <source>Run the board&apos;s timing calibration and record again.</source>
        <translation>请运行板卡的时间校准，然后重新采集。</translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation>第 %1 字节</translation>
    </message>
    <message>
        <source>A board, channel or event tag is missing.</source>
        <translation>缺少板卡、通道或事件标记。</translation>
    </message>
    <message>
        <source>DRS4 binary</source>
        <translation>DRS4 二进制</translation>
    </message>
    <message>
        <source>The file is damaged or incomplete: copy it from the instrument again.</source>
        <translation>文件已损坏或不完整：请重新从仪器复制。</translation>
    </message>
    <message>
        <source>The file holds no complete record.</source>
        <translation>文件中没有完整的记录。</translation>
    </message>
    <message>
        <source>Copy it from the instrument again, or record it anew.</source>
        <translation>请重新从仪器复制，或重新采集。</translation>
    </message>
    <message>
        <source>Save an analogue channel, in volts and in sample mode.</source>
        <translation>请在采样模式下以伏特为单位保存模拟通道。</translation>
    </message>
    <message>
        <source>The records of channel &quot;%1&quot; differ in their sample interval.</source>
        <translation>通道“%1”各条记录的采样间隔不一致。</translation>
    </message>
    <message>
        <source>Save each setting&apos;s records to a file of their own.</source>
        <translation>请将每种设置下的记录分别保存到单独的文件。</translation>
    </message>
    <message>
        <source>The file is cut short; only its %1 whole records are used.</source>
        <translation>文件已被截断；仅使用其中 %1 条完整记录。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a voltage trace and is left out.</source>
        <translation>“%1”不是电压波形，已略去。</translation>
    </message>
    <message>
        <source>Rows that hold no samples are skipped: %1, the first on line %2.</source>
        <translation>已跳过不含采样点的行：共 %1 行，首次出现在第 %2 行。</translation>
    </message>
    <message>
        <source>%1 records of %2 samples are more than can be read.</source>
        <translation>%1 条记录（各 %2 个采样点）超出了可读取的上限。</translation>
    </message>
    <message>
        <source>Keep to %1 records of at most %2 samples.</source>
        <translation>请限制在 %1 条记录以内，每条最多 %2 个采样点。</translation>
    </message>
    <message>
        <source>There are more than %1 channels.</source>
        <translation>通道数超过 %1。</translation>
    </message>
    <message>
        <source>Save the channels of interest to a file of their own.</source>
        <translation>请将关注的通道保存到单独的文件。</translation>
    </message>
    <message>
        <source>The trace runs along &quot;%1&quot;, not along time.</source>
        <translation>波形的横轴是“%1”，而非时间。</translation>
    </message>
    <message>
        <source>The trace is in &quot;%1&quot;, not in volts.</source>
        <translation>波形的单位是“%1”，而非伏特。</translation>
    </message>
    <message>
        <source>Set the channel&apos;s unit to volts and save it again.</source>
        <translation>请将通道单位设为伏特，然后重新保存。</translation>
    </message>
    <message>
        <source>The voltage scale is not valid.</source>
        <translation>电压标度无效。</translation>
    </message>
    <message>
        <source>The time scale is not valid.</source>
        <translation>时间标度无效。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>This is Rigol&apos;s own .wfm format, which cannot be read.</source>
        <translation>这是 Rigol 专有的 .wfm 格式，无法读取。</translation>
    </message>
    <message>
        <source>Save the waveform as CSV or .bin.</source>
        <translation>请将波形保存为 CSV 或 .bin。</translation>
    </message>
    <message>
        <source>This DRS4 file is of the oldest kind, without a time calibration.</source>
        <translation>此 DRS4 文件为最早期的格式，不含时间校准。</translation>
    </message>
    <message>
        <source>Record it with a newer DRSOsc.</source>
        <translation>请用更新版本的 DRSOsc 采集。</translation>
    </message>
    <message>
        <source>The content is not in a known waveform format.</source>
        <translation>内容不属于已知的波形格式。</translation>
    </message>
    <message>
        <source>Save the pulses as a table of numbers, or in the instrument&apos;s own format.</source>
        <translation>请将脉冲保存为数值表格，或仪器自身的格式。</translation>
    </message>
    <message>
        <source>The folder cannot be read: %1.</source>
        <translation>无法读取文件夹：%1。</translation>
    </message>
    <message>
        <source>The folder holds no waveform file in a known format.</source>
        <translation>文件夹中没有已知格式的波形文件。</translation>
    </message>
    <message>
        <source>Choose the folder that holds the files themselves.</source>
        <translation>请选择直接存放这些文件的文件夹。</translation>
    </message>
    <message>
        <source>No file is given.</source>
        <translation>未给出文件。</translation>
    </message>
    <message>
        <source>Name a waveform file or a folder of them.</source>
        <translation>请指定波形文件或其所在的文件夹。</translation>
    </message>
    <message>
        <source>The file is given twice.</source>
        <translation>该文件给出了两次。</translation>
    </message>
    <message>
        <source>Name each file once.</source>
        <translation>每个文件请只指定一次。</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>已略去：%1</translation>
    </message>
    <message>
        <source>Left out: %1 (%2)</source>
        <translation>已略去：%1（%2）</translation>
    </message>
    <message>
        <source>The folder&apos;s other files are %1.</source>
        <translation>文件夹中其他文件的格式为 %1。</translation>
    </message>
    <message>
        <source>It pairs with %1, which cannot be read.</source>
        <translation>它与 %1 配对，但后者无法读取。</translation>
    </message>
    <message>
        <source>Open one channel&apos;s files alone.</source>
        <translation>请单独打开一个通道的文件。</translation>
    </message>
    <message>
        <source>Opening files</source>
        <translation>正在打开文件</translation>
    </message>
    <message>
        <source>It is text, not raw binary.</source>
        <translation>这是文本，而非原始二进制数据。</translation>
    </message>
    <message>
        <source>The attribute &quot;%1&quot; has the wrong type.</source>
        <translation>属性“%1”的类型有误。</translation>
    </message>
    <message>
        <source>Store one value in it.</source>
        <translation>请在其中存入单个值。</translation>
    </message>
    <message>
        <source>Store a number in it.</source>
        <translation>请在其中存入数字。</translation>
    </message>
    <message>
        <source>Store text in it.</source>
        <translation>请在其中存入文本。</translation>
    </message>
    <message>
        <source>A data set is not a vector or a matrix of numbers.</source>
        <translation>某个数据集不是数值向量或矩阵。</translation>
    </message>
    <message>
        <source>Store pulses x samples as plain numbers.</source>
        <translation>请按“脉冲 × 采样点”存储为普通数值。</translation>
    </message>
    <message>
        <source>A chunk of the data set unpacks to more than %1 MB.</source>
        <translation>数据集的某个分块解压后超过 %1 MB。</translation>
    </message>
    <message>
        <source>Save it in smaller chunks, for example with h5repack.</source>
        <translation>请以更小的分块保存，例如使用 h5repack。</translation>
    </message>
    <message>
        <source>A record lies outside its data set.</source>
        <translation>某条记录超出了其数据集的范围。</translation>
    </message>
    <message>
        <source>The HDF5 content cannot be read (%1).</source>
        <translation>无法读取 HDF5 内容（%1）。</translation>
    </message>
    <message>
        <source>If the file is cut short or damaged, copy it again; if it uses a compression plug-in, save it with gzip, Zstandard, LZF or none.</source>
        <translation>若文件被截断或已损坏，请重新复制；若使用了压缩插件，请改用 gzip、Zstandard、LZF 或不压缩保存。</translation>
    </message>
    <message>
        <source>any HDF5 matrix</source>
        <translation>任意 HDF5 矩阵</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is left out: %2</source>
        <translation>已略去“%1”：%2</translation>
    </message>
    <message>
        <source>The blocks of this Rigol file do not add up to its size.</source>
        <translation>此 Rigol 文件各数据块的总长与文件大小不符。</translation>
    </message>
    <message>
        <source>Copy it again, or save the waveform as CSV.</source>
        <translation>请重新复制，或将波形保存为 CSV。</translation>
    </message>
    <message>
        <source>The file holds only logic channels, extremes or traces in other units, not a voltage trace.</source>
        <translation>文件只含逻辑通道、极值或其他单位的波形，没有电压波形。</translation>
    </message>
    <message>
        <source>A header has an impossible length.</source>
        <translation>某个头部的长度不合理。</translation>
    </message>
    <message>
        <source>The number of samples disagrees with the length of their buffer.</source>
        <translation>采样点数与其缓冲区长度不符。</translation>
    </message>
    <message>
        <source>Keysight or Rigol .bin</source>
        <translation>Keysight 或 Rigol .bin</translation>
    </message>
    <message>
        <source>The trace holds logic channels, not a voltage.</source>
        <translation>该波形含有的是逻辑通道，而非电压。</translation>
    </message>
    <message>
        <source>The trace holds extremes or I/Q pairs, not one voltage per sample.</source>
        <translation>该波形含有的是极值或 I/Q 对，而非每个采样点一个电压值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a run of samples.</source>
        <translation>“%1”不是采样点序列。</translation>
    </message>
    <message>
        <source>Keysight .h5</source>
        <translation>Keysight .h5</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>文件中没有采样点。</translation>
    </message>
    <message>
        <source>Acquire a waveform before saving it.</source>
        <translation>请先采集波形再保存。</translation>
    </message>
    <message>
        <source>The traces differ in their byte order.</source>
        <translation>各波形的字节序不一致。</translation>
    </message>
    <message>
        <source>The template &quot;%1&quot; is not known.</source>
        <translation>未知模板“%1”。</translation>
    </message>
    <message>
        <source>Save the trace with template LECROY_2_3, or as text.</source>
        <translation>请使用模板 LECROY_2_3 保存波形，或保存为文本。</translation>
    </message>
    <message>
        <source>The file holds a histogram, a spectrum or extremes, not a voltage trace.</source>
        <translation>文件含有的是直方图、频谱或极值，而非电压波形。</translation>
    </message>
    <message>
        <source>A length in the descriptor is negative.</source>
        <translation>描述符中有一个长度为负值。</translation>
    </message>
    <message>
        <source>The sample type is unknown, or disagrees with the sample size.</source>
        <translation>采样点类型未知，或与采样点大小不符。</translation>
    </message>
    <message>
        <source>The counts of samples and segments disagree with the lengths of the blocks.</source>
        <translation>采样点数和分段数与各数据块的长度不符。</translation>
    </message>
    <message>
        <source>The descriptor promises %1 bytes, but the file has only %2.</source>
        <translation>描述符声明有 %1 字节，但文件只有 %2 字节。</translation>
    </message>
    <message>
        <source>Two traces of %1 have different scales.</source>
        <translation>%1 的两条波形标度不同。</translation>
    </message>
    <message>
        <source>Save each trace to a file of its own.</source>
        <translation>请将每条波形保存到单独的文件。</translation>
    </message>
    <message>
        <source>LeCroy .trc</source>
        <translation>LeCroy .trc</translation>
    </message>
    <message>
        <source>An encoded waveform does not decode to its stated length.</source>
        <translation>某条编码波形解码后的长度与声明的不符。</translation>
    </message>
    <message>
        <source>Write the table again with legend-pydataobj, or copy the file again.</source>
        <translation>请用 legend-pydataobj 重新写入该表，或重新复制文件。</translation>
    </message>
    <message>
        <source>The waveform table has no vector &quot;%1&quot;.</source>
        <translation>波形表中没有向量“%1”。</translation>
    </message>
    <message>
        <source>The length of record %1 is not valid.</source>
        <translation>记录 %1 的长度无效。</translation>
    </message>
    <message>
        <source>&quot;values&quot; is not a matrix of numbers.</source>
        <translation>“values”不是数值矩阵。</translation>
    </message>
    <message>
        <source>Record %1 has another sample interval than the first.</source>
        <translation>记录 %1 的采样间隔与第一条记录不同。</translation>
    </message>
    <message>
        <source>Save each setting&apos;s records to a table of their own.</source>
        <translation>请将每种设置下的记录分别保存到单独的表。</translation>
    </message>
    <message>
        <source>The codec &quot;%1&quot; is not known.</source>
        <translation>未知的编解码器“%1”。</translation>
    </message>
    <message>
        <source>Save the waveforms without a codec.</source>
        <translation>请在保存波形时不使用编解码器。</translation>
    </message>
    <message>
        <source>The encoded waveforms are not stored as bytes.</source>
        <translation>编码后的波形未按字节存储。</translation>
    </message>
    <message>
        <source>This LH5 file holds no waveforms.</source>
        <translation>此 LH5 文件不含波形。</translation>
    </message>
    <message>
        <source>Open the file of the raw tier.</source>
        <translation>请打开 raw 层级的文件。</translation>
    </message>
    <message>
        <source>LEGEND LH5</source>
        <translation>LEGEND LH5</translation>
    </message>
    <message>
        <source>The line is longer than %1 MB.</source>
        <translation>该行长度超过 %1 MB。</translation>
    </message>
    <message>
        <source>Save one sample per line, or use a binary format.</source>
        <translation>请每行保存一个采样点，或使用二进制格式。</translation>
    </message>
    <message>
        <source>Write /waveforms as pulses x samples with the attribute dt_s, /t0_s with one time per pulse, and /times_s with one per sample.</source>
        <translation>请将 /waveforms 写成“脉冲 x 采样点”并带属性 dt_s，/t0_s 中每个脉冲一个时间，/times_s 中每个采样点一个时间。</translation>
    </message>
    <message>
        <source>The shape or type of &quot;%1&quot; does not match the waveforms.</source>
        <translation>“%1”的形状或类型与波形不符。</translation>
    </message>
    <message>
        <source>&quot;waveforms&quot; is not a matrix of numbers.</source>
        <translation>“waveforms”不是数值矩阵。</translation>
    </message>
    <message>
        <source>The start time of record %1 is not a number.</source>
        <translation>记录 %1 的开始时间不是数值。</translation>
    </message>
    <message>
        <source>The gain or the offset is not valid.</source>
        <translation>增益或偏置无效。</translation>
    </message>
    <message>
        <source>Store finite numbers, and a gain other than zero.</source>
        <translation>请存入有限数值，且增益不能为零。</translation>
    </message>
    <message>
        <source>Set the attribute &quot;unit&quot; to V, mV or counts.</source>
        <translation>请将属性“unit”设为 V、mV 或 counts。</translation>
    </message>
    <message>
        <source>dt_s is not a positive time.</source>
        <translation>dt_s 不是正的时间值。</translation>
    </message>
    <message>
        <source>The sample times of record %1 do not rise.</source>
        <translation>记录 %1 的采样时刻不是递增的。</translation>
    </message>
    <message>
        <source>This HDF5 file has no data set named &quot;waveforms&quot;, nor any other matrix.</source>
        <translation>此 HDF5 文件中没有名为“waveforms”的数据集，也没有其他矩阵。</translation>
    </message>
    <message>
        <source>native HDF5</source>
        <translation>原生 HDF5</translation>
    </message>
    <message>
        <source>Writing records</source>
        <translation>正在写入记录</translation>
    </message>
    <message>
        <source>The header has no &quot;%1&quot;.</source>
        <translation>文件头中没有“%1”。</translation>
    </message>
    <message>
        <source>The array holds complex numbers (I/Q pairs), not a voltage trace.</source>
        <translation>数组中是复数（I/Q 对），不是电压波形。</translation>
    </message>
    <message>
        <source>The array holds logic levels, not a voltage trace.</source>
        <translation>数组中是逻辑电平，不是电压波形。</translation>
    </message>
    <message>
        <source>The array&apos;s elements are of a type that cannot be read.</source>
        <translation>数组元素的类型无法读取。</translation>
    </message>
    <message>
        <source>The array&apos;s shape is not valid.</source>
        <translation>数组的形状无效。</translation>
    </message>
    <message>
        <source>NumPy .npy</source>
        <translation>NumPy .npy</translation>
    </message>
    <message>
        <source>%1 bytes are left over after %2 whole records: the file is cut short, or its layout is not the one stated.</source>
        <translation>%2 条完整记录之后还剩 %1 字节：文件被截断，或其布局与指定的不符。</translation>
    </message>
    <message>
        <source>Raw binary needs its sample type and its record length.</source>
        <translation>原始二进制数据需要指定采样点类型和记录长度。</translation>
    </message>
    <message>
        <source>raw binary</source>
        <translation>原始二进制</translation>
    </message>
    <message>
        <source>The file is damaged near %1; only the %2 records before are used.</source>
        <translation>文件在 %1 附近损坏；仅使用此前的 %2 条记录。</translation>
    </message>
    <message>
        <source>An event&apos;s header is not valid.</source>
        <translation>某个事件的事件头无效。</translation>
    </message>
    <message>
        <source>A row has more than %1 cells.</source>
        <translation>某一行的单元格超过 %1 个。</translation>
    </message>
    <message>
        <source>Most rows have far fewer cells than the first.</source>
        <translation>多数行的单元格远少于第一行。</translation>
    </message>
    <message>
        <source>Some rows repeat the time before them. That is put down to rounding, and the samples are taken as evenly spaced.</source>
        <translation>部分行的时间与上一行相同。已将其归因于舍入，采样点按等间隔处理。</translation>
    </message>
    <message>
        <source>The times are unevenly spaced and have no unit.</source>
        <translation>时间间隔不均匀，且没有单位。</translation>
    </message>
    <message>
        <source>This record&apos;s sample interval differs from the first one&apos;s.</source>
        <translation>此记录的采样间隔与第一条记录不同。</translation>
    </message>
    <message>
        <source>The rows have more cells than the headings: commas may mark both cells and decimals.</source>
        <translation>各行的单元格多于标题：逗号可能既是分隔符又是小数点。</translation>
    </message>
    <message>
        <source>Save the table with decimal points, or with semicolons between the cells.</source>
        <translation>请在保存表格时用句点作小数点，或用分号分隔单元格。</translation>
    </message>
    <message>
        <source>The table has no column of voltages: only times, logic levels or other units.</source>
        <translation>表格中没有电压列，只有时间、逻辑电平或其他单位的列。</translation>
    </message>
    <message>
        <source>The file holds logic channels or I/Q pairs, not a voltage trace.</source>
        <translation>文件中是逻辑通道或 I/Q 对，不是电压波形。</translation>
    </message>
    <message>
        <source>The file holds a frequency spectrum, not a voltage trace.</source>
        <translation>文件中是频谱，不是电压波形。</translation>
    </message>
    <message>
        <source>The file holds an envelope of extremes, not a voltage trace.</source>
        <translation>文件中是极值包络，不是电压波形。</translation>
    </message>
    <message>
        <source>The table holds crossing times, fits or thresholds, not waveforms.</source>
        <translation>表格中是过阈时刻、拟合结果或阈值，不是波形。</translation>
    </message>
    <message>
        <source>Open the recorded pulses themselves.</source>
        <translation>请打开记录的脉冲本身。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit of time.</source>
        <translation>“%1”不是已知的时间单位。</translation>
    </message>
    <message>
        <source>The table does not show whether each row or each column is a pulse.</source>
        <translation>无法从表格判断是每行还是每列为一个脉冲。</translation>
    </message>
    <message>
        <source>Column %1 holds other times than column %2.</source>
        <translation>第 %1 列的时间与第 %2 列不同。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in &quot;%2&quot;, not in volts, and is left out.</source>
        <translation>“%1”的单位是“%2”而非伏特，已略去。</translation>
    </message>
    <message>
        <source>The content is not in a known waveform format: the text has no rows of numbers.</source>
        <translation>内容不是已知的波形格式：文本中没有数值行。</translation>
    </message>
    <message>
        <source>WaveDump text without headers does not show where a record ends.</source>
        <translation>没有事件头的 WaveDump 文本无法表明记录在何处结束。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be a fraction or a number with grouped thousands.</source>
        <translation>“%1”可能是小数，也可能是带千位分隔符的数。</translation>
    </message>
    <message>
        <source>Save the table without thousands separators, and with one kind of decimal mark.</source>
        <translation>请在保存表格时不用千位分隔符，且只用一种小数点符号。</translation>
    </message>
    <message>
        <source>The times do not rise.</source>
        <translation>时间不是递增的。</translation>
    </message>
    <message>
        <source>The rows belong to more than one channel.</source>
        <translation>这些行属于多个通道。</translation>
    </message>
    <message>
        <source>Save each channel to a column or a file of its own.</source>
        <translation>请将每个通道单独保存为一列或一个文件。</translation>
    </message>
    <message>
        <source>The last record has %1 samples and the others %2; the file may be cut short.</source>
        <translation>最后一条记录有 %1 个采样点，其余记录有 %2 个；文件可能被截断。</translation>
    </message>
    <message>
        <source>The file is cut short: it has %1 of the %2 samples that its header announces.</source>
        <translation>文件被截断：文件头声明有 %2 个采样点，实际只有 %1 个。</translation>
    </message>
    <message>
        <source>The file is cut short; its last row is left out.</source>
        <translation>文件被截断；已略去最后一行。</translation>
    </message>
    <message>
        <source>The preamble is not followed by a curve.</source>
        <translation>前导信息之后没有曲线。</translation>
    </message>
    <message>
        <source>The preamble has no valid &quot;%1&quot;.</source>
        <translation>前导信息中没有有效的“%1”。</translation>
    </message>
    <message>
        <source>A further curve is left out: %1</source>
        <translation>已略去后续的一条曲线：%1</translation>
    </message>
    <message>
        <source>The file holds logic channels or radio data, not a voltage trace.</source>
        <translation>文件中是逻辑通道或射频数据，不是电压波形。</translation>
    </message>
    <message>
        <source>The curve does not begin with its length.</source>
        <translation>曲线的开头不是其长度。</translation>
    </message>
    <message>
        <source>The curve is no whole number of samples.</source>
        <translation>曲线所含的采样点数不是整数。</translation>
    </message>
    <message>
        <source>Tektronix .isf</source>
        <translation>Tektronix .isf</translation>
    </message>
    <message>
        <source>This version of the .wfm format is not known.</source>
        <translation>无法识别此版本的 .wfm 格式。</translation>
    </message>
    <message>
        <source>Save the waveform as WFM version 1, 2 or 3.</source>
        <translation>请将波形保存为 WFM 版本 1、2 或 3。</translation>
    </message>
    <message>
        <source>The trigger time of frame %1 is not valid.</source>
        <translation>第 %1 帧的触发时刻无效。</translation>
    </message>
    <message>
        <source>Save an analogue channel in sample mode.</source>
        <translation>请在采样模式下保存模拟通道。</translation>
    </message>
    <message>
        <source>The file holds logic channels or an image, not a voltage trace.</source>
        <translation>文件中是逻辑通道或图像，不是电压波形。</translation>
    </message>
    <message>
        <source>The file holds I/Q pairs, an envelope or a histogram, not a voltage trace.</source>
        <translation>文件中是 I/Q 对、包络或直方图，不是电压波形。</translation>
    </message>
    <message>
        <source>The record does not fit its frame.</source>
        <translation>记录与其所在帧的大小不符。</translation>
    </message>
    <message>
        <source>The number of frames disagrees with the size of the header.</source>
        <translation>帧数与文件头的大小不符。</translation>
    </message>
    <message>
        <source>The last frame is a summary of the others and is left out.</source>
        <translation>最后一帧是其余各帧的汇总，已略去。</translation>
    </message>
    <message>
        <source>Tektronix .wfm</source>
        <translation>Tektronix .wfm</translation>
    </message>
    <message>
        <source>The file holds control characters, so it is not text.</source>
        <translation>文件含有控制字符，因此不是文本。</translation>
    </message>
    <message>
        <source>Choose another file.</source>
        <translation>请选择其他文件。</translation>
    </message>
    <message>
        <source>The file has over 64 MB.</source>
        <translation>文件超过 64 MB。</translation>
    </message>
    <message>
        <source>The JSON is nested over %1 deep.</source>
        <translation>JSON 嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice.</source>
        <translation>“%1”给出了两次。</translation>
    </message>
    <message>
        <source>Give each key once.</source>
        <translation>每个键请只给出一次。</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation>这不是有效的 JSON（%1）。</translation>
    </message>
    <message>
        <source>Check the commas, the brackets and the straight quotation marks.</source>
        <translation>请检查逗号、括号和半角直引号。</translation>
    </message>
    <message>
        <source>text exports and tables</source>
        <translation>导出的文本和表格</translation>
    </message>
    <message>
        <source>A record is no whole number of samples.</source>
        <translation>某条记录所含的采样点数不是整数。</translation>
    </message>
    <message>
        <source>The samples look like 8-bit ones and are read so. If they are not, read the file as raw uint16 with a record header of 24 bytes.</source>
        <translation>采样点看起来是 8 位的，已按 8 位读取。若并非如此，请按原始 uint16 读取文件，记录头设为 24 字节。</translation>
    </message>
    <message>
        <source>CAEN WaveDump binary</source>
        <translation>CAEN WaveDump 二进制</translation>
    </message>
    <message>
        <source>CAEN WaveDump2 binary</source>
        <translation>CAEN WaveDump2 二进制</translation>
    </message>
    <message>
        <source>CAEN WaveDump text</source>
        <translation>CAEN WaveDump 文本</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not allowed.</source>
        <translation>不允许使用“%1”。</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>请给出 %1 至 %2 之间的整数。</translation>
    </message>
    <message>
        <source>The ladder has %1 thresholds, but there are %2 rises and %3 falls.</source>
        <translation>阈值组有 %1 个阈值，但上升沿有 %2 个，下降沿有 %3 个。</translation>
    </message>
    <message>
        <source>Give NaN for a threshold that is not crossed.</source>
        <translation>未越过的阈值请填 NaN。</translation>
    </message>
    <message>
        <source>Taking the files&apos; fingerprints</source>
        <translation>正在计算文件指纹</translation>
    </message>
    <message>
        <source>The project&apos;s file %1 is not there.</source>
        <translation>项目的文件 %1 不在该位置。</translation>
    </message>
    <message>
        <source>Choose the folder that holds all of its data.</source>
        <translation>请选择包含其全部数据的文件夹。</translation>
    </message>
    <message>
        <source>The project has no active ladder.</source>
        <translation>项目没有启用的阈值组。</translation>
    </message>
    <message>
        <source>Open it in the window, choose one, and save it again.</source>
        <translation>请在图形界面中打开项目，选择一个阈值组后重新保存。</translation>
    </message>
    <message>
        <source>The project holds no estimator for its ladder.</source>
        <translation>项目中没有其阈值组对应的估计器。</translation>
    </message>
    <message>
        <source>Open it with recorded pulses, and save it again.</source>
        <translation>请连同记录的脉冲一起打开项目，然后重新保存。</translation>
    </message>
    <message>
        <source>The project was saved before its pulses could be analysed.</source>
        <translation>项目保存时，其脉冲尚未能分析。</translation>
    </message>
    <message>
        <source>Open it with its data, mend what the window reports, and save it again.</source>
        <translation>请连同数据一起打开项目，解决图形界面报告的问题后重新保存。</translation>
    </message>
    <message>
        <source>The project does not hold the estimator &quot;%1&quot;.</source>
        <translation>项目中没有估计器“%1”。</translation>
    </message>
    <message>
        <source>It recommends &quot;%1&quot;; a study saves that and the calibrated one.</source>
        <translation>项目推荐的是“%1”；评估只保存该估计器和校准估计器。</translation>
    </message>
    <message>
        <source>the unit is not known</source>
        <translation>单位未知</translation>
    </message>
    <message>
        <source>the polarity is not known</source>
        <translation>极性未知</translation>
    </message>
    <message>
        <source>it does not say where its pulses come from</source>
        <translation>未说明脉冲的来源</translation>
    </message>
    <message>
        <source>a ladder&apos;s locks or wanted levels do not match its thresholds</source>
        <translation>某个阈值组的锁定状态或期望电平与其阈值不符</translation>
    </message>
    <message>
        <source>a held-out pulse lasts over a second</source>
        <translation>某个留出脉冲的持续时间超过一秒</translation>
    </message>
    <message>
        <source>the estimator does not work from crossing times</source>
        <translation>该估计器不是基于过阈时刻的</translation>
    </message>
    <message>
        <source>The project has format version %1; this program reads up to %2.</source>
        <translation>项目的格式版本为 %1；本程序最高可读取版本 %2。</translation>
    </message>
    <message>
        <source>its pulse is of another family than its data</source>
        <translation>其脉冲与数据的脉冲模型不同</translation>
    </message>
    <message>
        <source>the recommended ladder is missing</source>
        <translation>缺少推荐阈值组</translation>
    </message>
    <message>
        <source>the estimator is missing, or was trained for other thresholds</source>
        <translation>估计器缺失，或是针对其他阈值训练的</translation>
    </message>
    <message>
        <source>it is nested too deeply</source>
        <translation>嵌套过深</translation>
    </message>
    <message>
        <source>This is not a whole project file (%1).</source>
        <translation>这不是完整的项目文件（%1）。</translation>
    </message>
    <message>
        <source>Restore it from a copy, or from version control.</source>
        <translation>请从副本或版本控制中恢复。</translation>
    </message>
    <message>
        <source>This data file of the project is missing.</source>
        <translation>项目的此数据文件缺失。</translation>
    </message>
    <message>
        <source>This and %1 more of the project&apos;s data files are missing.</source>
        <translation>项目的此数据文件及另外 %1 个数据文件缺失。</translation>
    </message>
    <message>
        <source>Its ladder is in %1, but the data is in %2.</source>
        <translation>其阈值组的单位是 %1，而数据的单位是 %2。</translation>
    </message>
    <message>
        <source>Restore the data that the project was made with.</source>
        <translation>请恢复创建项目时所用的数据。</translation>
    </message>
    <message>
        <source>The data has changed since the project was saved (files: %1 of %2). It was read again, so the figures may differ.</source>
        <translation>项目保存后数据已更改（%2 个文件中的 %1 个）。已重新读取，因此数值可能不同。</translation>
    </message>
    <message>
        <source>A must be above zero.</source>
        <translation>A 必须大于零。</translation>
    </message>
    <message>
        <source>tau_d (%1) must be longer than tau_r (%2), and both above zero.</source>
        <translation>tau_d（%1）必须长于 tau_r（%2），且两者都大于零。</translation>
    </message>
    <message>
        <source>blur must be above zero.</source>
        <translation>blur 必须大于零。</translation>
    </message>
    <message>
        <source>Threshold %1 is not a finite number.</source>
        <translation>阈值 %1 不是有限数值。</translation>
    </message>
    <message>
        <source>Give it a level.</source>
        <translation>请为其指定电平。</translation>
    </message>
    <message>
        <source>Threshold %1 (%2) is not above threshold %3 (%4).</source>
        <translation>阈值 %1（%2）不高于阈值 %3（%4）。</translation>
    </message>
    <message>
        <source>Keep the thresholds in rising order, each at its own level.</source>
        <translation>请将阈值按升序排列，且电平互不相同。</translation>
    </message>
    <message>
        <source>Some thresholds have no unit and would be read as volts.</source>
        <translation>部分阈值没有单位，会被当作伏特读取。</translation>
    </message>
    <message>
        <source>Put the unit on each one, as in 54mV,105mV.</source>
        <translation>请为每个阈值加上单位，例如 54mV,105mV。</translation>
    </message>
    <message>
        <source>The levels fall, as for negative pulses.</source>
        <translation>电平是递减的，像是用于负脉冲。</translation>
    </message>
    <message>
        <source>Type them for pulses turned upright, as in 54mV,105mV, and give the polarity as negative.</source>
        <translation>请按翻转为正向的脉冲输入，例如 54mV,105mV，并将极性设为负。</translation>
    </message>
    <message>
        <source>The threshold at %1 is not above the baseline (%2).</source>
        <translation>位于 %1 的阈值不高于基线（%2）。</translation>
    </message>
    <message>
        <source>Raise it. Thresholds are absolute levels, on an axis where pulses point up.</source>
        <translation>请将其调高。阈值是绝对电平，所在坐标轴上脉冲朝上。</translation>
    </message>
    <message>
        <source>Noise cannot be negative.</source>
        <translation>噪声不能为负。</translation>
    </message>
    <message>
        <source>Give sigma_th, kappa and sigma_tdc as zero or more.</source>
        <translation>请将 sigma_th、kappa 和 sigma_tdc 设为不小于零的值。</translation>
    </message>
    <message>
        <source>With no noise at all, every bound is zero.</source>
        <translation>完全没有噪声时，所有下界均为零。</translation>
    </message>
    <message>
        <source>Give at least one of sigma_th, kappa and sigma_tdc a value above zero.</source>
        <translation>请将 sigma_th、kappa 和 sigma_tdc 中至少一个设为大于零的值。</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>负极性</translation>
    </message>
    <message>
        <source>positive</source>
        <translation>正极性</translation>
    </message>
    <message>
        <source>Describe a pulse that points up, rises and then decays.</source>
        <translation>请描述一个朝上、先上升后衰减的脉冲。</translation>
    </message>
    <message>
        <source>Bi-exponential</source>
        <translation>双指数</translation>
    </message>
    <message>
        <source>Blurred onset</source>
        <translation>起始展宽</translation>
    </message>
    <message>
        <source>Two decays</source>
        <translation>双衰减</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>电荷</translation>
    </message>
    <message>
        <source>charge</source>
        <translation>电荷</translation>
    </message>
    <message>
        <source>Amplitude A</source>
        <translation>幅度 A</translation>
    </message>
    <message>
        <source>amplitude</source>
        <translation>幅度</translation>
    </message>
    <message>
        <source>Arrival time</source>
        <translation>到达时间</translation>
    </message>
    <message>
        <source>time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Peak height</source>
        <translation>峰高</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>峰高</translation>
    </message>
    <message>
        <source>With slow under zero, the tail undershoots the baseline, so the pulse is not unimodal.</source>
        <translation>slow 小于零时，尾部会下冲到基线以下，脉冲不再是单峰的。</translation>
    </message>
    <message>
        <source>slow is the share of the slow decay, and must lie between 0 and 1.</source>
        <translation>slow 是慢衰减成分的占比，必须在 0 到 1 之间。</translation>
    </message>
    <message>
        <source>tau_s (%1) must be longer than tau_d (%2).</source>
        <translation>tau_s（%1）必须长于 tau_d（%2）。</translation>
    </message>
    <message>
        <source>the estimator&apos;s curve is not valid</source>
        <translation>估计器的曲线无效</translation>
    </message>
    <message>
        <source>the estimator is for another number of thresholds</source>
        <translation>估计器对应的阈值个数不同</translation>
    </message>
    <message>
        <source>the estimator&apos;s rows are out of order</source>
        <translation>估计器各行的顺序有误</translation>
    </message>
    <message>
        <source>a row of the estimator has the wrong length or limits</source>
        <translation>估计器某一行的长度或限值有误</translation>
    </message>
    <message>
        <source>Constant answer</source>
        <translation>常数估计</translation>
    </message>
    <message>
        <source>Paper&apos;s Gauss-Newton</source>
        <translation>论文的 Gauss-Newton 法</translation>
    </message>
    <message>
        <source>Time over threshold</source>
        <translation>过阈时长（ToT）</translation>
    </message>
    <message>
        <source>Leading edge</source>
        <translation>前沿定时</translation>
    </message>
    <message>
        <source>Fit, shape free</source>
        <translation>拟合（形状自由）</translation>
    </message>
    <message>
        <source>Fit, shape fixed</source>
        <translation>拟合（形状固定）</translation>
    </message>
    <message>
        <source>Fit with a prior</source>
        <translation>拟合（带先验）</translation>
    </message>
    <message>
        <source>Fit, bias removed</source>
        <translation>拟合（去偏差）</translation>
    </message>
    <message>
        <source>Fit, full covariance</source>
        <translation>拟合（完整协方差）</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>answered</source>
        <translation>有解</translation>
    </message>
    <message>
        <source>too few thresholds crossed</source>
        <translation>越过的阈值太少</translation>
    </message>
    <message>
        <source>an edge is missing</source>
        <translation>缺少一个边沿</translation>
    </message>
    <message>
        <source>times out of order</source>
        <translation>时刻顺序有误</translation>
    </message>
    <message>
        <source>the fit did not converge</source>
        <translation>拟合未收敛</translation>
    </message>
    <message>
        <source>no pulse gives these times</source>
        <translation>没有脉冲能产生这些时刻</translation>
    </message>
    <message>
        <source>a correction of the estimator has the wrong length</source>
        <translation>估计器某个修正项的长度有误</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of range</source>
        <translation>“%1”超出范围</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no list</source>
        <translation>“%1”不是列表</translation>
    </message>
    <message>
        <source>Only %1 events cross enough thresholds to show the pulse&apos;s shape; %2 are needed.</source>
        <translation>只有 %1 个事件越过的阈值足以反映脉冲形状；需要 %2 个。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>过阈点</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>%1: record %2, whose %3 is off by %4</source>
        <translation>%1：记录 %2，其%3误差为 %4</translation>
    </message>
    <message>
        <source>%1: record %2, which gets no answer (%3)</source>
        <translation>%1：记录 %2，无解（%3）</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Full-waveform fit</source>
        <translation>全波形拟合</translation>
    </message>
    <message>
        <source>From the crossings</source>
        <translation>由过阈点重建</translation>
    </message>
    <message>
        <source>All usable pulses by height</source>
        <translation>全部可用脉冲的高度分布</translation>
    </message>
    <message>
        <source>Highest sample of the pulse</source>
        <translation>脉冲的最高采样点</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>脉冲数</translation>
    </message>
    <message>
        <source>All pulses</source>
        <translation>全部脉冲</translation>
    </message>
    <message>
        <source>In the window</source>
        <translation>能窗内</translation>
    </message>
    <message>
        <source>Fitted peaks</source>
        <translation>拟合峰</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>The recommended ladder on the typical pulse</source>
        <translation>典型脉冲上的推荐阈值组</translation>
    </message>
    <message>
        <source>Time from the onset</source>
        <translation>距起始时刻的时间</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>The typical pulse</source>
        <translation>典型脉冲</translation>
    </message>
    <message>
        <source>Errors of the held-out pulses; the outer bins hold the outliers</source>
        <translation>留出脉冲的误差；离群值计入两端的分箱</translation>
    </message>
    <message>
        <source>Error of the %1</source>
        <translation>%1误差</translation>
    </message>
    <message>
        <source>Uniform, with its best estimator</source>
        <translation>均匀阈值组及其最佳估计器</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>推荐</translation>
    </message>
    <message>
        <source>The median error</source>
        <translation>误差居中</translation>
    </message>
    <message>
        <source>Worse than nine in ten</source>
        <translation>差于九成脉冲</translation>
    </message>
    <message>
        <source>The worst</source>
        <translation>最差</translation>
    </message>
    <message>
        <source>± one sigma</source>
        <translation>± 1 倍标准差</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>How the pulses in the window depart from their model</source>
        <translation>能窗内脉冲与其模型的偏离</translation>
    </message>
    <message>
        <source>Record − fit</source>
        <translation>记录 − 拟合</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>有解</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Sigma</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>68% within</source>
        <translation>68% 误差限</translation>
    </message>
    <message>
        <source>Within 5%</source>
        <translation>5% 以内</translation>
    </message>
    <message>
        <source>%1/%2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>Only the pulses that train decide the window, the ladders and the estimators</source>
        <translation>能窗、阈值组和估计器仅由训练脉冲决定</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>%1 × %2 samples, %3</source>
        <translation>%1 × %2 个采样点，%3</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>极性</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>能窗</translation>
    </message>
    <message>
        <source>%1 to %2: %3 pulses to train on, %4 held out</source>
        <translation>%1 至 %2：%3 个脉冲用于训练，%4 个留出</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>脉冲模型</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>TDC step</source>
        <translation>TDC 步长</translation>
    </message>
    <message>
        <source>none: times are exact</source>
        <translation>无：时刻为精确值</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>能谱</translation>
    </message>
    <message>
        <source>The window runs from %1 to %2 keV.</source>
        <translation>能窗范围为 %1 至 %2 keV。</translation>
    </message>
    <message>
        <source>Every ladder that was tried, for pulses turned upright</source>
        <translation>尝试过的所有阈值组（按翻转为正向的脉冲）</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation>阈值组</translation>
    </message>
    <message>
        <source>Predicted against measured</source>
        <translation>预测与实测对比</translation>
    </message>
    <message>
        <source>The bound is the least sigma that theory allows an unbiased estimator, if the model holds. The other figures are measured.</source>
        <translation>下界是模型成立时无偏估计器在理论上可达到的最小标准差。其余数值均为实测。</translation>
    </message>
    <message>
        <source>Example reconstructions</source>
        <translation>重建示例</translation>
    </message>
    <message>
        <source>Mismatch</source>
        <translation>失配</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>估计方式</translation>
    </message>
    <message>
        <source>Median of single pulses</source>
        <translation>单个脉冲的中位数</translation>
    </message>
    <message>
        <source>The same from noise alone</source>
        <translation>同上，仅由噪声引起</translation>
    </message>
    <message>
        <source>From the mean residual</source>
        <translation>由平均残差得出</translation>
    </message>
    <message>
        <source>From the crossing times</source>
        <translation>由过阈时刻得出</translation>
    </message>
    <message>
        <source>Robustness</source>
        <translation>稳健性</translation>
    </message>
    <message>
        <source>Hardware codes</source>
        <translation>硬件码值</translation>
    </message>
    <message>
        <source>No DAC was chosen, so there are levels but no codes.</source>
        <translation>未选择 DAC，因此只有电平，没有码值。</translation>
    </message>
    <message>
        <source>%1, with the sign of the recorded pulses</source>
        <translation>%1（符号与记录的脉冲一致）</translation>
    </message>
    <message>
        <source>The recommended ladder</source>
        <translation>推荐阈值组</translation>
    </message>
    <message>
        <source>The current ladder</source>
        <translation>当前阈值组</translation>
    </message>
    <message>
        <source>MVT thresholds for %1</source>
        <translation>%1 的 MVT 阈值</translation>
    </message>
    <message>
        <source>Simulated data: these figures describe no real detector.</source>
        <translation>仿真数据：这些数值不代表任何真实探测器。</translation>
    </message>
    <message>
        <source>To reproduce this report</source>
        <translation>复现本报告</translation>
    </message>
    <message>
        <source>Run this in the report&apos;s folder, with MVT Workbench %1.</source>
        <translation>请使用 MVT Workbench %1，在报告所在文件夹中运行以下命令。</translation>
    </message>
    <message>
        <source>LYSO on a SiPM, photon by photon</source>
        <translation>LYSO 耦合 SiPM，逐光子仿真</translation>
    </message>
    <message>
        <source>the exact model pulse and noise law</source>
        <translation>严格遵循模型的脉冲和噪声规律</translation>
    </message>
    <message>
        <source>There is nothing to simulate.</source>
        <translation>没有可仿真的内容。</translation>
    </message>
    <message>
        <source>Ask for at least one pulse and one sample.</source>
        <translation>请至少指定一个脉冲和一个采样点。</translation>
    </message>
    <message>
        <source>A pair has two channels.</source>
        <translation>一对探测器只有两个通道。</translation>
    </message>
    <message>
        <source>Ask for a pair or for an array.</source>
        <translation>请在探测器对和阵列中选择其一。</translation>
    </message>
    <message>
        <source>The gain spread is not between 0 and 1.</source>
        <translation>增益离散度不在 0 到 1 之间。</translation>
    </message>
    <message>
        <source>Write 0.15 for 15%.</source>
        <translation>15% 请写作 0.15。</translation>
    </message>
    <message>
        <source>The trigger is above the annihilation line.</source>
        <translation>触发阈值高于湮没谱线。</translation>
    </message>
    <message>
        <source>Set it below 511 keV.</source>
        <translation>请将其设在 511 keV 以下。</translation>
    </message>
    <message>
        <source>Latest fall</source>
        <translation>最后下降沿</translation>
    </message>
    <message>
        <source>First fall</source>
        <translation>首个下降沿</translation>
    </message>
    <message>
        <source>Hysteresis of %1</source>
        <translation>迟滞 %1</translation>
    </message>
    <message>
        <source>Two channels have the name &quot;%1&quot;.</source>
        <translation>有两个通道都名为“%1”。</translation>
    </message>
    <message>
        <source>Rename one of the files.</source>
        <translation>请重命名其中一个文件。</translation>
    </message>
    <message>
        <source>The data has no such channel.</source>
        <translation>数据中没有此通道。</translation>
    </message>
    <message>
        <source>Check the profile&apos;s inputs.</source>
        <translation>请检查硬件配置的输入。</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is no input of the profile, and is left out.</source>
        <translation>通道“%1”不是硬件配置的输入，已略去。</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;.</source>
        <translation>没有通道“%1”。</translation>
    </message>
    <message>
        <source>They run from &quot;%1&quot; to &quot;%2&quot;.</source>
        <translation>通道范围为“%1”至“%2”。</translation>
    </message>
    <message>
        <source>It was skipped on request.</source>
        <translation>已按要求跳过。</translation>
    </message>
    <message>
        <source>Restore it from a copy.</source>
        <translation>请从副本恢复。</translation>
    </message>
    <message>
        <source>Left out: the other files end in &quot;%1&quot;.</source>
        <translation>已略去：其他文件均以“%1”结尾。</translation>
    </message>
    <message>
        <source>%1 of the %2 channels are not finished, &quot;%3&quot; among them.</source>
        <translation>%2个通道中有 %1 个未完成，其中包括“%3”。</translation>
    </message>
    <message>
        <source>Run the study again; it skips what is done. In parts, it needs two rounds.</source>
        <translation>请重新运行评估，已完成的部分会跳过。分批运行时需要两轮。</translation>
    </message>
    <message>
        <source>No channel could be studied. %1</source>
        <translation>所有通道均无法评估。%1</translation>
    </message>
    <message>
        <source>Check the files and the settings on one channel first.</source>
        <translation>请先在一个通道上检查文件和设置。</translation>
    </message>
    <message>
        <source>Thresholds %1 and %2 are crossed within %3, so they share their noise and the bounds are too low. Take the correlation from the bandwidth, or space them by the slew.</source>
        <translation>阈值 %1 和 %2 的过阈时刻相隔不超过 %3，因此噪声相关，下界偏低。请由带宽求相关性，或按压摆率设置间距。</translation>
    </message>
    <message>
        <source>A threshold sits just under the peak at %1, which a slightly smaller pulse would miss. A pair gap keeps it clear.</source>
        <translation>有一个阈值紧贴在 %1 的峰值之下，稍小的脉冲就无法越过。设置过阈对间隔可使其避开峰值。</translation>
    </message>
    <message>
        <source>The threshold at %1 is above the model&apos;s peak, and adds nothing to the bounds.</source>
        <translation>位于 %1 的阈值高于模型的峰值，对下界没有贡献。</translation>
    </message>
    <message>
        <source>Some parameters can hardly be told apart: the condition number is %1. Hold some fixed, or choose a simpler pulse family.</source>
        <translation>部分参数难以区分：条件数为 %1。请固定部分参数，或选择更简单的脉冲模型。</translation>
    </message>
    <message>
        <source>68% of a channel&apos;s held-out pulses are within %1 with its own ladder, and within %2 with the shared one. Each is the median over the channels.</source>
        <translation>通道使用自身的阈值组时，68% 的留出脉冲误差在 %1 以内；使用共用阈值组时在 %2 以内。两者均为各通道的中位数。</translation>
    </message>
    <message>
        <source>Sharing changes a channel&apos;s error by %1 in the median, and by %2 at worst, on &quot;%3&quot;.</source>
        <translation>共用阈值组后，通道误差变化的中位数为 %1，最差为 %2（通道“%3”）。</translation>
    </message>
    <message>
        <source>Sharing changes a channel&apos;s error by %1 in the median (95% interval %2 to %3), and by %4 at worst, on &quot;%5&quot;. One channel&apos;s figure is partly chance.</source>
        <translation>共用阈值组后，通道误差变化的中位数为 %1（95% 区间为 %2 至 %3），最差为 %4（通道“%5”）。单个通道的数值含有偶然因素。</translation>
    </message>
    <message>
        <source>Channels that failed: %1 of %2. In an export they keep their places, with the shared ladder.</source>
        <translation>%2 个通道中有 %1 个失败。导出时它们保留原位置，并使用共用阈值组。</translation>
    </message>
    <message>
        <source>Channels not finished: %1 of %2. The shared ladder is tried once all have their own.</source>
        <translation>%2 个通道中有 %1 个未完成。所有通道都有自身的阈值组后，才会尝试共用阈值组。</translation>
    </message>
    <message>
        <source>Wanted</source>
        <translation>期望值</translation>
    </message>
    <message>
        <source>DAC channel</source>
        <translation>DAC 通道</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>码值</translation>
    </message>
    <message>
        <source>DAC gives</source>
        <translation>DAC 输出</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>实际值</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>None of the %1 records holds a usable pulse; %2 are marked &quot;%3&quot;.</source>
        <translation>%1 条记录中均无可用脉冲；其中 %2 条标记为“%3”。</translation>
    </message>
    <message>
        <source>Check the channel and the polarity, and that each record has some baseline before one whole pulse.</source>
        <translation>请检查通道和极性，并确认每条记录先有一段基线，再有一个完整脉冲。</translation>
    </message>
    <message>
        <source>The TDC&apos;s step and the hysteresis cannot be negative.</source>
        <translation>TDC 步长和迟滞不能为负。</translation>
    </message>
    <message>
        <source>Give zero or more.</source>
        <translation>请给出不小于零的值。</translation>
    </message>
    <message>
        <source>One trace shows the pulse&apos;s shape, but not its noise.</source>
        <translation>单条波形能反映脉冲形状，但不能反映其噪声。</translation>
    </message>
    <message>
        <source>Type the noise of a single pulse: sigma_th, and kappa and sigma_tdc if you know them.</source>
        <translation>请输入单个脉冲的噪声：sigma_th，以及 kappa 和 sigma_tdc（若已知）。</translation>
    </message>
    <message>
        <source>The window holds no pulse to train on.</source>
        <translation>能窗内没有可用于训练的脉冲。</translation>
    </message>
    <message>
        <source>Widen the window.</source>
        <translation>请加宽能窗。</translation>
    </message>
    <message>
        <source>One trace leaves no pulses to measure an error on.</source>
        <translation>只有一条波形，没有可用于测量误差的脉冲。</translation>
    </message>
    <message>
        <source>The window from %1 to %2 holds %3 pulses to train on and %4 to test on; each needs %5.</source>
        <translation>%1 至 %2 的能窗内有 %3 个训练脉冲和 %4 个测试脉冲；两者各需 %5 个。</translation>
    </message>
    <message>
        <source>The project&apos;s population needs its waveforms, so the typical pulse stands in.</source>
        <translation>项目的脉冲总体需要其波形，因此改用典型脉冲。</translation>
    </message>
    <message>
        <source>The project&apos;s noise correlation needs its waveforms, so the noise is taken as independent.</source>
        <translation>项目的噪声相关性需要其波形，因此将噪声视为独立。</translation>
    </message>
    <message>
        <source>Percentile bins</source>
        <translation>百分位分箱</translation>
    </message>
    <message>
        <source>Measured spectrum</source>
        <translation>实测能谱</translation>
    </message>
    <message>
        <source>Typed weights</source>
        <translation>输入的权重</translation>
    </message>
    <message>
        <source>Tolerance box</source>
        <translation>容差域</translation>
    </message>
    <message>
        <source>On average</source>
        <translation>按平均</translation>
    </message>
    <message>
        <source>In the worst bin</source>
        <translation>按最差分箱</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Global slew</source>
        <translation>全局压摆率</translation>
    </message>
    <message>
        <source>Local slew</source>
        <translation>局部压摆率</translation>
    </message>
    <message>
        <source>Independent</source>
        <translation>独立</translation>
    </message>
    <message>
        <source>From the bandwidth</source>
        <translation>由带宽得出</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is negative.</source>
        <translation>“%1”为负值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a height in per cent with a weight, both above zero.</source>
        <translation>“%1”不是均大于零的百分比高度和权重。</translation>
    </message>
    <message>
        <source>Write each as a share of the typical height: 50%:1,100%:3.</source>
        <translation>请将每项写成典型高度的百分比：50%:1,100%:3。</translation>
    </message>
    <message>
        <source>Give files of recorded pulses, or choose otherwise.</source>
        <translation>请给出脉冲记录文件，或改选其他选项。</translation>
    </message>
    <message>
        <source>Give the front end&apos;s bandwidth, such as 500MHz.</source>
        <translation>请给出前端的带宽，例如 500MHz。</translation>
    </message>
    <message>
        <source>The bandwidth and the false-trigger rate must be above zero, and the pair gap not under it.</source>
        <translation>带宽和误触发率必须大于零，过阈对间隔不得小于零。</translation>
    </message>
    <message>
        <source>Correct the value, or leave it out.</source>
        <translation>请更正该值，或将其省略。</translation>
    </message>
    <message>
        <source>The typed population is empty.</source>
        <translation>输入的脉冲总体为空。</translation>
    </message>
    <message>
        <source>Give heights and weights: 50%:1,100%:3.</source>
        <translation>请给出高度和权重：50%:1,100%:3。</translation>
    </message>
    <message>
        <source>This population is found from a spectrum.</source>
        <translation>此脉冲总体需由能谱得出。</translation>
    </message>
    <message>
        <source>This correlation follows from the bandwidth, which is not known.</source>
        <translation>此相关性需由带宽得出，但带宽未知。</translation>
    </message>
    <message>
        <source>The correlation is measured on recorded pulses.</source>
        <translation>相关性需在记录的脉冲上测量。</translation>
    </message>
    <message>
        <source>The spacing is both typed and set by the slew.</source>
        <translation>既输入了间距，又指定按压摆率设置间距。</translation>
    </message>
    <message>
        <source>Give one or the other.</source>
        <translation>请只给出其中之一。</translation>
    </message>
    <message>
        <source>A spacing by slew follows from the bandwidth, which is not known.</source>
        <translation>按压摆率设置间距需要带宽，但带宽未知。</translation>
    </message>
    <message>
        <source>the lowest level of %1</source>
        <translation>最低电平 %1</translation>
    </message>
    <message>
        <source>The rate of false triggers depends on the bandwidth, which is not known.</source>
        <translation>误触发率取决于带宽，但带宽未知。</translation>
    </message>
    <message>
        <source>the noise floor at %1</source>
        <translation>位于 %1 的噪声本底</translation>
    </message>
    <message>
        <source>the %1 active thresholds asked for under the peak at %2</source>
        <translation>要求在峰值 %2 以下的%1个有效阈值</translation>
    </message>
    <message>
        <source>Every parameter is held fixed.</source>
        <translation>所有参数都已固定。</translation>
    </message>
    <message>
        <source>Leave at least one unknown.</source>
        <translation>请至少保留一个未知参数。</translation>
    </message>
    <message>
        <source>A corner of the tolerance box is no pulse: %1</source>
        <translation>容差域的某个顶点不构成脉冲：%1</translation>
    </message>
    <message>
        <source>Narrow the tolerances.</source>
        <translation>请缩小容差。</translation>
    </message>
    <message>
        <source>A calibration takes one line, or two of different energies.</source>
        <translation>刻度需要一条谱线，或两条能量不同的谱线。</translation>
    </message>
    <message>
        <source>Give the lower one first.</source>
        <translation>请先给出能量较低的一条。</translation>
    </message>
    <message>
        <source>%1 is not the energy of a gamma line.</source>
        <translation>%1 不是伽马谱线的能量。</translation>
    </message>
    <message>
        <source>The line of higher energy is not at the higher level.</source>
        <translation>能量较高的谱线不在较高的电平上。</translation>
    </message>
    <message>
        <source>Check which peak belongs to which line.</source>
        <translation>请检查峰与谱线的对应关系。</translation>
    </message>
    <message>
        <source>These lines give no rising scale of energy.</source>
        <translation>这些谱线无法给出递增的能量刻度。</translation>
    </message>
    <message>
        <source>Put each at a peak of its own, above the baseline.</source>
        <translation>请将每条谱线置于各自的峰上，且高于基线。</translation>
    </message>
    <message>
        <source>Peak at</source>
        <translation>峰位</translation>
    </message>
    <message>
        <source>FWHM</source>
        <translation>半高宽</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>能量</translation>
    </message>
    <message>
        <source>FWHM in energy</source>
        <translation>能量半高宽</translation>
    </message>
    <message>
        <source>%1 keV</source>
        <translation>%1 keV</translation>
    </message>
    <message>
        <source>Type the level of each line, or record more pulses.</source>
        <translation>请输入每条谱线的电平，或记录更多脉冲。</translation>
    </message>
    <message>
        <source>No peak stands clear of the rest of the spectrum.</source>
        <translation>能谱中没有明显突出的峰。</translation>
    </message>
    <message>
        <source>No two peaks lie as these lines would.</source>
        <translation>没有哪两个峰的位置与这些谱线相符。</translation>
    </message>
    <message>
        <source>No peak fits the line at %1 keV, so the strongest peak is taken as %2 keV.</source>
        <translation>没有峰与 %1 keV 谱线相符，因此将最强的峰视为 %2 keV。</translation>
    </message>
    <message>
        <source>No peak fits the line at %1 keV, so its level is a guess. Type the right one.</source>
        <translation>没有峰与 %1 keV 谱线相符，因此其电平只是推测值。请输入正确的电平。</translation>
    </message>
    <message>
        <source>Only one of the lines has a level.</source>
        <translation>只有一条谱线给出了电平。</translation>
    </message>
    <message>
        <source>Give both, as in 511keV@0.9V, or neither.</source>
        <translation>请两条都给出（例如 511keV@0.9V），或都不给出。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a window.</source>
        <translation>“%1”不是能窗。</translation>
    </message>
    <message>
        <source>Write both ends as energies: 450keV:570keV.</source>
        <translation>请将两端都写成能量：450keV:570keV。</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>阈值组</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>估计器</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>CTR</source>
        <translation>CTR</translation>
    </message>
    <message>
        <source>%1 *</source>
        <translation>%1 *</translation>
    </message>
    <message>
        <source>By energy</source>
        <translation>按能量</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰高</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>By the number of thresholds crossed</source>
        <translation>按越过的阈值个数</translation>
    </message>
    <message>
        <source>Crossed</source>
        <translation>过阈数</translation>
    </message>
    <message>
        <source>By the rule for the falling edge</source>
        <translation>按下降沿规则</translation>
    </message>
    <message>
        <source>With the current ladder and the estimator &quot;%1&quot;, 68% of the held-out pulses are within %2, against %3 with the recommendation.</source>
        <translation>使用当前阈值组和估计器“%1”时，68% 的留出脉冲误差在 %2 以内；推荐方案则为 %3。</translation>
    </message>
    <message>
        <source>Every ladder lies on the DAC&apos;s steps of %1, and its error is measured there.</source>
        <translation>所有阈值组均取在 DAC 的台阶上（步长 %1），误差也在这些电平上测得。</translation>
    </message>
    <message>
        <source>Every ladder lies on the DAC&apos;s steps of %1. The DAC reaches only %2, which cuts the range.</source>
        <translation>所有阈值组均取在 DAC 的台阶上（步长 %1）。DAC 最高只能达到 %2，范围因此受限。</translation>
    </message>
    <message>
        <source>No photopeak stands clear of the rest of the spectrum, so all usable pulses are taken.</source>
        <translation>能谱中没有明显突出的全能峰，因此采用全部可用脉冲。</translation>
    </message>
    <message>
        <source>These pulses rise as slowly as they fall, which leaves A undefined in this model. Use the charge or the peak.</source>
        <translation>这些脉冲的上升与下降一样慢，使 A 在此模型中无法确定。请改用电荷或峰高。</translation>
    </message>
    <message>
        <source>With the ladder &quot;%1&quot; the paper&apos;s estimator is biased: by %2 in A and by %3 in charge.</source>
        <translation>使用阈值组“%1”时，论文的估计器有偏差：A 的偏差为 %2，电荷的偏差为 %3。</translation>
    </message>
    <message>
        <source>In this window the ladder &quot;%1&quot; does no better than a constant answer.</source>
        <translation>在此能窗内，阈值组“%1”并不优于常数估计。</translation>
    </message>
    <message>
        <source>The bound is only a guide for this detector: the pulses depart from the model by up to %1 times the noise, though with the ladder &quot;%2&quot; that hardly shifts A.</source>
        <translation>下界对此探测器仅供参考：脉冲偏离模型最多达噪声的 %1 倍，不过使用阈值组“%2”时，这几乎不会使 A 偏移。</translation>
    </message>
    <message>
        <source>The bound is only a guide for this detector with the ladder &quot;%1&quot;: mismatch hardly shifts A, but the crossings scatter A by %2 times the bound.</source>
        <translation>使用阈值组“%1”时，下界对此探测器仅供参考：失配几乎不会使 A 偏移，但过阈点造成的 A 的离散为下界的 %2 倍。</translation>
    </message>
    <message>
        <source>The bound can be trusted for this detector with the ladder &quot;%1&quot;: mismatch hardly shifts A, and the crossings scatter A by %2 times the bound.</source>
        <translation>使用阈值组“%1”时，下界对此探测器可信：失配几乎不会使 A 偏移，过阈点造成的 A 的离散为下界的 %2 倍。</translation>
    </message>
    <message>
        <source>The coincidence time resolution with &quot;%1&quot; is %2 (FWHM, %3 events), against %4 from the full waveforms at their best constant fraction, %5.</source>
        <translation>与“%1”的符合时间分辨率为 %2（半高宽，%3 个事件）；全波形在最佳恒比系数 %5 下为 %4。</translation>
    </message>
    <message>
        <source>The measured sigma is under the bound. The bound takes the shape of every pulse as unknown and the crossings as independent, while a trained estimator knows the usual shape.</source>
        <translation>实测标准差低于下界。下界假定每个脉冲的形状未知且各过阈点相互独立，而训练过的估计器已知通常的形状。</translation>
    </message>
    <message>
        <source>Only %1 pulses trained it; a few hundred would do better.</source>
        <translation>训练只用了 %1 个脉冲；有几百个效果会更好。</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>均匀</translation>
    </message>
    <message>
        <source>Open the data with its volts per count, or as the ladder was designed.</source>
        <translation>请在打开数据时给出每计数电压，或按设计阈值组时的方式打开。</translation>
    </message>
    <message>
        <source>The ladder was made for channel &quot;%1&quot;.</source>
        <translation>该阈值组是为通道“%1”设计的。</translation>
    </message>
    <message>
        <source>The ladder was designed on simulated data.</source>
        <translation>该阈值组是基于仿真数据设计的。</translation>
    </message>
    <message>
        <source>A ripple needs a size, and a time above zero.</source>
        <translation>纹波需要指定大小和大于零的时间。</translation>
    </message>
    <message>
        <source>Write size=5mV,time=10ns.</source>
        <translation>请写作 size=5mV,time=10ns。</translation>
    </message>
    <message>
        <source>A gain drift of %1 is not possible.</source>
        <translation>增益漂移不可能为 %1。</translation>
    </message>
    <message>
        <source>Give its sigma from 0% to 100%.</source>
        <translation>请给出 0% 至 100% 之间的标准差。</translation>
    </message>
    <message>
        <source>This criterion is measured on recorded pulses.</source>
        <translation>此准则需在记录的脉冲上测量。</translation>
    </message>
    <message>
        <source>Give waveform files.</source>
        <translation>请给出波形文件。</translation>
    </message>
    <message>
        <source>The robust ladder guards the tolerances of the typical pulse, not a population.</source>
        <translation>稳健阈值组针对的是典型脉冲的容差，而非脉冲总体。</translation>
    </message>
    <message>
        <source>Design for the typical pulse, or choose another criterion.</source>
        <translation>请针对典型脉冲设计，或选择其他准则。</translation>
    </message>
    <message>
        <source>Robust</source>
        <translation>稳健</translation>
    </message>
    <message>
        <source>−log worst variance</source>
        <translation>−log 最差方差</translation>
    </message>
    <message>
        <source>Bias-aware</source>
        <translation>偏差感知</translation>
    </message>
    <message>
        <source>−log MSE</source>
        <translation>−log MSE</translation>
    </message>
    <message>
        <source>Minimax</source>
        <translation>极小极大</translation>
    </message>
    <message>
        <source>−log worst MSE</source>
        <translation>−log 最差 MSE</translation>
    </message>
    <message>
        <source>−log error</source>
        <translation>−log 误差</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; cannot be paired with itself.</source>
        <translation>通道“%1”不能与自身配对。</translation>
    </message>
    <message>
        <source>Choose another channel.</source>
        <translation>请选择其他通道。</translation>
    </message>
    <message>
        <source>Only %1 events lie in the windows of both channels; %2 are needed.</source>
        <translation>只有 %1 个事件同时位于两个通道的能窗内；需要 %2 个。</translation>
    </message>
    <message>
        <source>Widen the window, or record more events.</source>
        <translation>请加宽能窗，或记录更多事件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form name=value.</source>
        <translation>“%1”不符合“名称=值”的形式。</translation>
    </message>
    <message>
        <source>Separate the values by commas, write decimals with a point, and name each: %1.</source>
        <translation>请用半角逗号分隔各值，用句点作小数点，并写明各值的名称：%1。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 给出了两次。</translation>
    </message>
    <message>
        <source>Give each value once.</source>
        <translation>每个值请只给出一次。</translation>
    </message>
    <message>
        <source>Write photopeak, all, or a range such as 50mV:112mV.</source>
        <translation>请写 photopeak、all 或一个范围，例如 50mV:112mV。</translation>
    </message>
    <message>
        <source>The window&apos;s lower end (%1) is not below its upper end (%2).</source>
        <translation>能窗的下限（%1）不低于上限（%2）。</translation>
    </message>
    <message>
        <source>A weight must be above zero.</source>
        <translation>权重必须大于零。</translation>
    </message>
    <message>
        <source>Leave that pulse out, or give it a weight.</source>
        <translation>请去掉该脉冲，或为其指定权重。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not above zero.</source>
        <translation>“%1”不大于零。</translation>
    </message>
    <message>
        <source>Write a unit such as ns, or a step such as 90ps.</source>
        <translation>请写一个单位（如 ns）或一个步长（如 90ps）。</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>缺少 %1。</translation>
    </message>
    <message>
        <source>Write a pulse such as A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV.</source>
        <translation>请写出脉冲参数，例如 A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV。</translation>
    </message>
    <message>
        <source>None of these designs meets %1.</source>
        <translation>这些设计均达不到 %1。</translation>
    </message>
    <message>
        <source>The smallest design that meets %1 has N = %2 and a TDC step of %3: its bound is %4. Nothing was measured.</source>
        <translation>达到 %1 的最小设计为 N = %2、TDC 步长 %3：其下界为 %4。未经实测。</translation>
    </message>
    <message>
        <source>The sweep from %1 to %2 thresholds is empty.</source>
        <translation>从 %1 到 %2 个阈值的扫描范围为空。</translation>
    </message>
    <message>
        <source>Give the smaller number first.</source>
        <translation>请先给出较小的数。</translation>
    </message>
    <message>
        <source>Sweeping designs</source>
        <translation>正在扫描设计</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no requirement for the %2.</source>
        <translation>“%1”不是对%2的有效要求。</translation>
    </message>
    <message>
        <source>Write a share such as 2%, and for the time a duration such as 100ps.</source>
        <translation>请写百分比（如 2%）；对于时间，请写时长（如 100ps）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no step of a TDC.</source>
        <translation>“%1”不是 TDC 步长。</translation>
    </message>
    <message>
        <source>Give each its unit: 20ps,100ps.</source>
        <translation>请为每个值加上单位：20ps,100ps。</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot; ladder. %2</source>
        <translation>没有“%1”阈值组。%2</translation>
    </message>
    <message>
        <source>Cross-validating</source>
        <translation>正在交叉验证</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Reconstructing events</source>
        <translation>正在重建事件</translation>
    </message>
    <message>
        <source>The table holds no events.</source>
        <translation>表格中没有事件。</translation>
    </message>
    <message>
        <source>Choose a table with one row per event.</source>
        <translation>请选择每个事件占一行的表格。</translation>
    </message>
    <message>
        <source>%1 of %2 events are unlike the pulses that the estimator was trained on, so the estimates may be far off. Check that the table comes from this ladder and this detector.</source>
        <translation>%2 个事件中有 %1 个与训练估计器所用的脉冲不相似，估计值可能相差很大。请确认表格来自此阈值组和此探测器。</translation>
    </message>
    <message>
        <source>Digitising</source>
        <translation>正在数字化</translation>
    </message>
    <message>
        <source>No record crosses any threshold; the lowest is %1, and the pulses are taken as %2.</source>
        <translation>没有记录越过任何阈值；最低阈值为 %1，脉冲按 %2 处理。</translation>
    </message>
    <message>
        <source>Check the ladder&apos;s unit (a bare number is volts) and the polarity.</source>
        <translation>请检查阈值组的单位（不带单位的数按伏特计）和极性。</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>无界</translation>
    </message>
    <message>
        <source>Bounds by bin</source>
        <translation>各分箱的下界</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>有效阈值</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>幅度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Mean sigma, absolute</source>
        <translation>平均绝对标准差</translation>
    </message>
    <message>
        <source>FWHM with upstream</source>
        <translation>含上游的半高宽</translation>
    </message>
    <message>
        <source>Coupling to the %1</source>
        <translation>与%1的耦合</translation>
    </message>
    <message>
        <source>Nuisance</source>
        <translation>多余参数</translation>
    </message>
    <message>
        <source>Mimics one sigma</source>
        <translation>等效 1 倍标准差</translation>
    </message>
    <message>
        <source>Projected information on the %1</source>
        <translation>关于%1的投影信息量</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>Worst case within the tolerances</source>
        <translation>容差范围内的最差情况</translation>
    </message>
    <message>
        <source>Growth of the MSE</source>
        <translation>MSE 增幅</translation>
    </message>
    <message>
        <source>First order, effects added</source>
        <translation>一阶，各效应相加</translation>
    </message>
    <message>
        <source>Second order</source>
        <translation>二阶</translation>
    </message>
    <message>
        <source>Worst corner, exact</source>
        <translation>最差顶点，精确值</translation>
    </message>
    <message>
        <source>%1 simulated boards with offsets of %2 and a gain drift of %3</source>
        <translation>%1 块仿真板卡，失调为 %2，增益漂移为 %3</translation>
    </message>
    <message>
        <source>Shift: sigma</source>
        <translation>偏移：标准差</translation>
    </message>
    <message>
        <source>Shift: 95%</source>
        <translation>偏移：95%</translation>
    </message>
    <message>
        <source>Sigma: median</source>
        <translation>标准差：中位数</translation>
    </message>
    <message>
        <source>Sigma: 95%</source>
        <translation>标准差：95%</translation>
    </message>
    <message>
        <source>Boards lost</source>
        <translation>失效板卡</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Error of the %1 with %2 ladders</source>
        <translation>使用 %2 阈值组时的%1误差</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>至多</translation>
    </message>
    <message>
        <source>no ladder</source>
        <translation>无阈值组</translation>
    </message>
    <message>
        <source>Pulse families</source>
        <translation>脉冲模型</translation>
    </message>
    <message>
        <source>Pulse families; the baseline&apos;s noise is %1</source>
        <translation>脉冲模型；基线噪声为 %1</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数个数</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合成功</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>BIC change</source>
        <translation>BIC 变化</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>fits best</source>
        <translation>拟合最佳</translation>
    </message>
    <message>
        <source>under the baseline</source>
        <translation>低于基线</translation>
    </message>
    <message>
        <source>above the typical pulse</source>
        <translation>高于典型脉冲</translation>
    </message>
    <message>
        <source>within %1 sigma of the baseline</source>
        <translation>距基线不足 %1 倍标准差</translation>
    </message>
    <message>
        <source>Threshold %1: %2.</source>
        <translation>阈值 %1：%2。</translation>
    </message>
    <message>
        <source>The lowest threshold is only %1 sigma above the baseline, so noise alone will trigger it. A larger spacing raises it.</source>
        <translation>最低阈值仅比基线高 %1 倍标准差，仅噪声就会将其触发。增大间距可将其抬高。</translation>
    </message>
    <message>
        <source>Reading pulses</source>
        <translation>正在读取脉冲</translation>
    </message>
    <message>
        <source>Replaying boards</source>
        <translation>正在回放板卡</translation>
    </message>
    <message>
        <source>Timing by constant fraction</source>
        <translation>正在进行恒比定时</translation>
    </message>
    <message>
        <source>Measuring mismatch</source>
        <translation>正在测量失配</translation>
    </message>
    <message>
        <source>Replaying pulses</source>
        <translation>正在回放脉冲</translation>
    </message>
    <message>
        <source>Training the estimator</source>
        <translation>正在训练估计器</translation>
    </message>
    <message>
        <source>This is the ending of another format.</source>
        <translation>这是另一种格式的扩展名。</translation>
    </message>
    <message>
        <source>End the name in .%1, or choose the other format.</source>
        <translation>请让文件名以 .%1 结尾，或选择另一种格式。</translation>
    </message>
    <message>
        <source>Write one such as 12.</source>
        <translation>请写一个整数，例如 12。</translation>
    </message>
    <message>
        <source>A project is known by the ending of its name.</source>
        <translation>项目文件靠扩展名识别。</translation>
    </message>
    <message>
        <source>End the name in .mvt.</source>
        <translation>请让文件名以 .mvt 结尾。</translation>
    </message>
    <message>
        <source>A report cannot be written in this format.</source>
        <translation>报告无法以此格式写入。</translation>
    </message>
    <message>
        <source>End the name in .html or .pdf.</source>
        <translation>请让文件名以 .html 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>There is no trained estimator that works from crossing times alone.</source>
        <translation>没有仅凭过阈时刻即可工作的已训练估计器。</translation>
    </message>
    <message>
        <source>Open recorded pulses and choose one, or use a project or a typed ladder.</source>
        <translation>请打开记录的脉冲并选择一个估计器，或使用项目或输入的阈值组。</translation>
    </message>
    <message>
        <source>A plot cannot be written in this format.</source>
        <translation>图表无法以此格式写入。</translation>
    </message>
    <message>
        <source>End the name in .png, .svg, .pdf or .csv.</source>
        <translation>请让文件名以 .png、.svg、.pdf 或 .csv 结尾。</translation>
    </message>
    <message>
        <source>close spacing: trust the measured error</source>
        <translation>间距较小：请以实测误差为准</translation>
    </message>
    <message>
        <source>Asking for bare codes changes nothing: this file has no memory of SPI words for them to replace.</source>
        <translation>要求裸码不会改变任何内容：此文件中没有可由裸码替换的 SPI 字。</translation>
    </message>
    <message>
        <source>The byte order and the header sizes apply to raw binary only.</source>
        <translation>字节序和头部大小仅适用于原始二进制数据。</translation>
    </message>
    <message>
        <source>Give the sample type too, for example --raw int16.</source>
        <translation>请同时给出采样类型，例如 --raw int16。</translation>
    </message>
    <message>
        <source>--estimator has no effect without recorded pulses.</source>
        <translation>没有实测脉冲时，--estimator 不起作用。</translation>
    </message>
    <message>
        <source>--bins has no effect without recorded pulses.</source>
        <translation>没有实测脉冲时，--bins 不起作用。</translation>
    </message>
    <message>
        <source>--bins has no effect unless the population or the criterion uses bands of energy.</source>
        <translation>除非总体或准则使用能量分段，否则 --bins 不起作用。</translation>
    </message>
    <message>
        <source>The bounds use the typed sigma_tdc; --tdc-step only rounds replayed times.</source>
        <translation>下界使用输入的 sigma_tdc；--tdc-step 仅对回放的时间取整。</translation>
    </message>
    <message>
        <source>--subset has no effect without --criterion subset.</source>
        <translation>没有 --criterion subset 时，--subset 不起作用。</translation>
    </message>
    <message>
        <source>--pooling has no effect without a population.</source>
        <translation>没有总体时，--pooling 不起作用。</translation>
    </message>
    <message>
        <source>A tolerance of t0 has no effect: no bound depends on when a pulse arrives.</source>
        <translation>t0 的容差不起作用：任何下界都与脉冲的到达时刻无关。</translation>
    </message>
    <message>
        <source>The population is given twice.</source>
        <translation>总体被指定了两次。</translation>
    </message>
    <message>
        <source>Give one of --population, --weights and several --pulse.</source>
        <translation>请只给出 --population、--weights 或多个 --pulse 中的一种。</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>共用</translation>
    </message>
    <message>
        <source>Analysing the window</source>
        <translation>正在分析能窗</translation>
    </message>
    <message>
        <source>%1 of its fits fail or end with tau_d at tau_r</source>
        <translation>其拟合有 %1 失败或止于 tau_d 与 tau_r 重合</translation>
    </message>
    <message>
        <source>its baseline is off by %1 of the height</source>
        <translation>其基线偏差为高度的 %1</translation>
    </message>
    <message>
        <source>it misses the shape</source>
        <translation>其形状不符</translation>
    </message>
    <message>
        <source>the pulses ring by %1 of their height</source>
        <translation>脉冲的振铃达高度的 %1</translation>
    </message>
    <message>
        <source>Its residual is %1 of the height, and the template&apos;s %2.</source>
        <translation>其残差为高度的 %1，模板的残差为 %2。</translation>
    </message>
    <message>
        <source>The model is the measured template, because the paper&apos;s bi-exponential fails here: %1. %2</source>
        <translation>模型采用实测模板，因为论文的双指数模型在此不适用：%1。%2</translation>
    </message>
    <message>
        <source>The model is the paper&apos;s bi-exponential, since a measured template does no better, though %1. %2</source>
        <translation>模型采用论文的双指数模型，因为实测模板并不更好，尽管%1。%2</translation>
    </message>
    <message>
        <source>These pulses rise again to %1 of their height, by ringing or pick-up. The template is their main lobe alone, which lasts %2; a threshold that the later swings reach is outside the model.</source>
        <translation>这些脉冲因振铃或串扰再次升至高度的 %1。模板只含其主瓣，持续 %2；后续摆动能达到的阈值不在模型之内。</translation>
    </message>
    <message>
        <source>These pulses undershoot by %1 of their height. The template is their main lobe alone, which lasts %2, on the baseline before the pulse.</source>
        <translation>这些脉冲的下冲为高度的 %1。模板只含其主瓣，持续 %2，并以脉冲之前的基线为准。</translation>
    </message>
    <message>
        <source>These pulses ring by %1 of their height as they fall. The template has one peak, so it passes through the middle of those swings.</source>
        <translation>这些脉冲下降时的振铃达高度的 %1。模板只有一个峰，因此从这些摆动的中间穿过。</translation>
    </message>
    <message>
        <source>A gate cannot run from %1 to %2.</source>
        <translation>积分门不能从 %1 到 %2。</translation>
    </message>
    <message>
        <source>Give the earlier end first, and each with its unit: -10ns:200ns.</source>
        <translation>请先写较早的一端，且两端都带单位：-10ns:200ns。</translation>
    </message>
    <message>
        <source>Widen the window (the pulses run from %1 to %2), or record more pulses.</source>
        <translation>请加宽能窗（脉冲的范围为 %1 至 %2），或记录更多脉冲。</translation>
    </message>
    <message>
        <source>Integrating pulses</source>
        <translation>正在积分脉冲</translation>
    </message>
    <message>
        <source>A template needs whole pulses with some baseline before them, and these records have none.</source>
        <translation>模板需要前面带有一段基线的完整脉冲，而这些记录中没有。</translation>
    </message>
    <message>
        <source>Check the channel and the polarity, or choose another family.</source>
        <translation>请检查通道和极性，或选择其他脉冲模型。</translation>
    </message>
    <message>
        <source>The model is the paper&apos;s bi-exponential, since a template needs whole pulses with some baseline before them.</source>
        <translation>模型采用论文的双指数模型，因为模板需要前面带有一段基线的完整脉冲。</translation>
    </message>
    <message>
        <source>Peaks, each fitted as a Gaussian on its background</source>
        <translation>各峰（均按高斯函数加本底拟合）</translation>
    </message>
    <message>
        <source>It is clearly better than the uniform ladder, which gives %1.</source>
        <translation>它明显优于均匀阈值组，后者为 %1。</translation>
    </message>
    <message>
        <source>Nothing is clearly better than the uniform ladder on the training pulses. That does not make the others equal to it: more pulses may show a difference.</source>
        <translation>在训练脉冲上，没有哪个方案明显优于均匀阈值组。这并不表示其他方案与它相同：更多脉冲可能显示出差别。</translation>
    </message>
    <message>
        <source>The uniform ladder gives %1. The held-out pulses do not show the recommendation to be clearly better than that, nor the two to be equal.</source>
        <translation>均匀阈值组为 %1。留出脉冲既未表明推荐方案明显更好，也未表明两者相同。</translation>
    </message>
    <message>
        <source>The area is taken from %1 to %2 around the rise through half height.</source>
        <translation>面积的积分范围为 %1 至 %2，以上升沿的半高时刻为零点。</translation>
    </message>
    <message>
        <source>The photopeak holds too few pulses to train and test on, so its window is widened.</source>
        <translation>全能峰中的脉冲太少，不足以训练和测试，因此加宽了能窗。</translation>
    </message>
    <message>
        <source>The photopeak holds too few pulses to train and test on, so all usable pulses are taken.</source>
        <translation>全能峰中的脉冲太少，不足以训练和测试，因此采用全部可用脉冲。</translation>
    </message>
    <message>
        <source>No photopeak stands clear of the rest of the spectrum, so all usable pulses are taken. The hump at its lower end looks like the trigger&apos;s cut.</source>
        <translation>能谱中没有明显突出的全能峰，因此采用全部可用脉冲。低端的隆起看来是触发阈截断所致。</translation>
    </message>
    <message>
        <source>The peak is broad, so the window spans 1.5 times its FWHM.</source>
        <translation>该峰较宽，因此能窗取其半高宽的 1.5 倍。</translation>
    </message>
    <message>
        <source>Of all usable held-out pulses, in the window or not, %1 get an answer.</source>
        <translation>在全部可用的留出脉冲中（不论是否在能窗内），有 %1 得到结果。</translation>
    </message>
    <message>
        <source>%1 To reach more, the lowest threshold must come down, as far as the noise allows.</source>
        <translation>%1若要覆盖更多脉冲，须在噪声允许的范围内降低最低阈值。</translation>
    </message>
    <message>
        <source>The photopeak in %1 is %2 wide (FWHM), against %3 from the full waveforms.</source>
        <translation>%1谱中全能峰的宽度为 %2（半高宽），全波形则为 %3。</translation>
    </message>
    <message>
        <source>Recommended for %1: the ladder &quot;%2&quot; with the estimator &quot;%3&quot;. 68% of %4 held-out pulses are within %5 of %6, counting those without an answer as misses. The median error is %7.</source>
        <translation>针对%1的推荐：阈值组“%2”配估计器“%3”。%4 个留出脉冲中，68% 与%6相差不超过 %5（无结果的脉冲计为未达到）。误差中位数为 %7。</translation>
    </message>
    <message>
        <source>All usable pulses by charge</source>
        <translation>全部可用脉冲的电荷分布</translation>
    </message>
    <message>
        <source>Area in the gate</source>
        <translation>积分门内的面积</translation>
    </message>
    <message>
        <source>Measured on held-out pulses, against %1 (± is half the 95% interval; sigma leaves out outliers and failures)</source>
        <translation>在留出脉冲上实测，以%1为参照（± 为 95% 区间的半宽；标准差不含离群值和失败）</translation>
    </message>
    <message>
        <source>%1 of the usable trimmed to the triggering pulse</source>
        <translation>可用记录中有 %1 条已截取为触发脉冲</translation>
    </message>
    <message>
        <source>Training: at most</source>
        <translation>训练：至多</translation>
    </message>
    <message>
        <source>Held out: 68% within</source>
        <translation>留出：68% 误差限</translation>
    </message>
    <message>
        <source>The smallest design that meets %1 on the training pulses has N = %2 and a TDC step of %3: 68% of the held-out pulses are within %4.</source>
        <translation>在训练脉冲上达到 %1 的最小设计为 N = %2、TDC 步长 %3：68% 的留出脉冲误差在 %4 以内。</translation>
    </message>
    <message>
        <source>%1 That misses the requirement, so allow for a larger design.</source>
        <translation>%1这未达到要求，请考虑更大的设计。</translation>
    </message>
    <message>
        <source>the gated area</source>
        <translation>积分门内的面积</translation>
    </message>
    <message>
        <source>the smoothed maximum</source>
        <translation>平滑后的最大值</translation>
    </message>
    <message>
        <source>the full-waveform fit</source>
        <translation>全波形拟合</translation>
    </message>
    <message>
        <source>stretch must be above zero.</source>
        <translation>stretch 必须大于零。</translation>
    </message>
    <message>
        <source>A template is measured from recorded pulses.</source>
        <translation>模板须由记录的脉冲测得。</translation>
    </message>
    <message>
        <source>Use waveform files or a project made from them, or choose another family.</source>
        <translation>请使用波形文件或由其建立的项目，或选择其他脉冲模型。</translation>
    </message>
    <message>
        <source>the template&apos;s knots must rise, and be four more than its weights</source>
        <translation>模板的节点必须递增，且比权重多四个</translation>
    </message>
    <message>
        <source>the template&apos;s weights must be above zero, and rise and then fall</source>
        <translation>模板的权重必须大于零，且先升后降</translation>
    </message>
    <message>
        <source>By height</source>
        <translation>按高度</translation>
    </message>
    <message>
        <source>By charge</source>
        <translation>按电荷</translation>
    </message>
    <message>
        <source>Gated integral</source>
        <translation>门控积分</translation>
    </message>
    <message>
        <source>--window-by has no effect without recorded pulses.</source>
        <translation>没有实测脉冲时，--window-by 不起作用。</translation>
    </message>
    <message>
        <source>--score-against has no effect without recorded pulses.</source>
        <translation>没有实测脉冲时，--score-against 不起作用。</translation>
    </message>
    <message>
        <source>--answered has no effect unless a measured ladder is designed.</source>
        <translation>只有在设计实测阈值组时，--answered 才起作用。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a charge.</source>
        <translation>“%1”不是电荷量。</translation>
    </message>
    <message>
        <source>Write an area such as %1.</source>
        <translation>请写一个面积，例如 %1。</translation>
    </message>
    <message>
        <source>Write photopeak, all, or a range such as 3V*ns:4V*ns.</source>
        <translation>请写 photopeak、all 或一个范围，例如 3V*ns:4V*ns。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a window of heights.</source>
        <translation>“%1”不是按高度的能窗。</translation>
    </message>
    <message>
        <source>For a range of charges, give --window-by charge.</source>
        <translation>若为电荷范围，请加上 --window-by charge。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is more than all.</source>
        <translation>“%1”超过了全部。</translation>
    </message>
    <message>
        <source>Give a share from 0% to 100%.</source>
        <translation>请给出 0% 至 100% 之间的比例。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a gate.</source>
        <translation>“%1”不是积分门。</translation>
    </message>
    <message>
        <source>Write auto, or two times from the rise through half height: -10ns:200ns.</source>
        <translation>请写 auto，或写出相对于上升沿半高时刻的两个时间：-10ns:200ns。</translation>
    </message>
    <message>
        <source>an AC-coupled amplifier with a long undershoot</source>
        <translation>带长下冲的交流耦合放大器</translation>
    </message>
    <message>
        <source>a photomultiplier that rings</source>
        <translation>有振铃的光电倍增管</translation>
    </message>
    <message>
        <source>muons in a plastic with a slow component</source>
        <translation>含慢成分的塑料闪烁体中的缪子</translation>
    </message>
    <message>
        <source>an amplifier that saturates softly</source>
        <translation>软饱和的放大器</translation>
    </message>
    <message>
        <source>small pulses under periodic pick-up</source>
        <translation>叠加周期性干扰的小脉冲</translation>
    </message>
    <message>
        <source>The line&apos;s width is not between 0 and 1.</source>
        <translation>谱线宽度不在 0 到 1 之间。</translation>
    </message>
    <message>
        <source>The noise reaches %1, but the range of thresholds ends at %2. The pulses in the window are probably noise or pick-up.</source>
        <translation>噪声达到 %1，而阈值范围止于 %2。能窗内的脉冲很可能是噪声或干扰。</translation>
    </message>
    <message>
        <source>Check the channel and the polarity, choose a window of larger pulses, or type the lowest level that you accept.</source>
        <translation>请检查通道和极性，选择脉冲更大的能窗，或输入可接受的最低电平。</translation>
    </message>
    <message>
        <source>The typical pulse is only %1 samples wide at half height, so its crossings cannot be replayed. The records are probably sampled too slowly, or are no waveforms.</source>
        <translation>典型脉冲的半高宽只有 %1 个采样点，因此无法回放其过阈时刻。这些记录很可能采样过慢，或者并非波形。</translation>
    </message>
    <message>
        <source>Check how the file is read, or record the pulses with a faster digitiser.</source>
        <translation>请检查文件的读取方式，或用更快的数字化仪记录脉冲。</translation>
    </message>
    <message>
        <source>The fitted pulse is %1 high, but the recorded ones are %2. The model probably does not describe them, or the records hold several pulses.</source>
        <translation>拟合脉冲的高度为 %1，而实测脉冲为 %2。模型很可能不能描述这些脉冲，或记录中含有多个脉冲。</translation>
    </message>
    <message>
        <source>Look at the waveforms, and choose the measured shape as the pulse family.</source>
        <translation>请查看波形，并选择实测形状作为脉冲模型族。</translation>
    </message>
    <message>
        <source>The fitted charge is %1, but height times width is %2. The model probably does not describe these pulses.</source>
        <translation>拟合的电荷为 %1，而高度乘宽度为 %2。模型很可能不能描述这些脉冲。</translation>
    </message>
    <message>
        <source>Measure errors against the gated integral, or choose the measured shape as the pulse family.</source>
        <translation>请以门控积分为参照测量误差，或选择实测形状作为脉冲模型族。</translation>
    </message>
    <message>
        <source>The gated area is %1, but height times width is %2. The gate probably misses the pulse, or the baseline steps.</source>
        <translation>积分门内的面积为 %1，而高度乘宽度为 %2。积分门很可能没有覆盖脉冲，或基线存在跳变。</translation>
    </message>
    <message>
        <source>Look at the gate on the mean pulse, and move it or leave it automatic.</source>
        <translation>请在平均脉冲上查看积分门，移动它或保持自动。</translation>
    </message>
    <message>
        <source>the share of all pulses that must be answered</source>
        <translation>必须得到结果的脉冲比例</translation>
    </message>
    <message>
        <source>its area within the main lobe is off by %1</source>
        <translation>其主瓣内的面积偏差 %1</translation>
    </message>
    <message>
        <source>%1 For %2 of the pulses it is cut short by the record&apos;s end or by the next pulse.</source>
        <translation>%1有 %2 的脉冲，其积分被记录末端或下一个脉冲截短。</translation>
    </message>
    <message>
        <source>%1 The baseline&apos;s noise makes it uncertain by about %2, which adds to the errors of the charge.</source>
        <translation>%1基线噪声使其有约 %2 的不确定度，这会计入电荷的误差。</translation>
    </message>
    <message>
        <source>Over the whole spectrum, the same estimator&apos;s %1 is linear within %2: that is the largest median error of %3 bands.</source>
        <translation>在整个能谱上，同一估计器给出的%1的非线性不超过 %2：这是 %3 个区段中最大的误差中位数。</translation>
    </message>
    <message>
        <source>Its records do not fit in memory.</source>
        <translation>其记录无法装入内存。</translation>
    </message>
    <message>
        <source>%1 Its project from an earlier run is kept, and is for that run&apos;s ladder.</source>
        <translation>%1 先前运行留下的项目已保留，它对应的是那次运行的阈值组。</translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation>该文件为只读。</translation>
    </message>
    <message>
        <source>Choose another name, or make the file writable.</source>
        <translation>请另选文件名，或将该文件设为可写。</translation>
    </message>
    <message>
        <source>The table does not seem to come from this ladder on this detector: %1</source>
        <translation>该表格似乎不是此探测器在此阈值组下产生的：%1</translation>
    </message>
    <message>
        <source>only %1 of %2 events have whole pairs of edges from the lowest threshold up.</source>
        <translation>%2 个事件中只有 %1 个从最低阈值起具有完整的边沿对。</translation>
    </message>
    <message>
        <source>its levels and delays would have to be far beyond the expected spreads.</source>
        <translation>其电平和延迟将远远超出预期的离散度。</translation>
    </message>
    <message>
        <source>even corrected, its edges scatter %1 times as widely as the recorded pulses do.</source>
        <translation>即使经过校正，其边沿的分散程度仍是记录脉冲的 %1 倍。</translation>
    </message>
    <message>
        <source>The table&apos;s spectrum has no peak near the named line.</source>
        <translation>表格的能谱在指定谱线附近没有峰。</translation>
    </message>
    <message>
        <source>Record more events, name another line, or take the gain from the recording&apos;s source.</source>
        <translation>请记录更多事件、指定另一条谱线，或由记录所用的放射源确定增益。</translation>
    </message>
    <message>
        <source>the board&apos;s gain would have to be %1 times the recording&apos;s.</source>
        <translation>电路板的增益将是记录时的 %1 倍。</translation>
    </message>
    <message>
        <source>The table&apos;s spectrum is unlike the recording&apos;s at any gain, so the gain is not determined. If the source is another, name one of its lines.</source>
        <translation>在任何增益下，表格的能谱都与记录的不同，因此无法确定增益。如果放射源不同，请指定它的一条谱线。</translation>
    </message>
    <message>
        <source>The spectrum has no clear peak or edge, so the gain is poorly determined.</source>
        <translation>能谱没有明显的峰或边缘，因此增益确定得不准。</translation>
    </message>
    <message>
        <source>The gain comes out at %1 times the recording&apos;s. That is wrong if the board saw another source or ran another ladder.</source>
        <translation>得到的增益是记录时的 %1 倍。如果电路板测的是另一放射源或运行的是另一阈值组，该值就是错的。</translation>
    </message>
    <message>
        <source>The board is further from its design than the spreads allow. Check that it ran this ladder.</source>
        <translation>电路板偏离设计的程度超出了离散度所允许的范围。请确认它运行的是此阈值组。</translation>
    </message>
    <message>
        <source>its levels or delays have moved</source>
        <translation>其电平或延迟已变化</translation>
    </message>
    <message>
        <source>its spectrum has moved by %1, which is the gain unless the source is another</source>
        <translation>其能谱移动了 %1；除非放射源不同，否则这是增益的变化</translation>
    </message>
    <message>
        <source>a board&apos;s corrections do not fit its ladder</source>
        <translation>电路板的校正值与其阈值组不符</translation>
    </message>
    <message>
        <source>The project holds the corrections of %1 channels, and none is named.</source>
        <translation>项目保存了 %1 个通道的校正值，但未指定通道。</translation>
    </message>
    <message>
        <source>Name one, such as &quot;%1&quot;.</source>
        <translation>请指定一个，例如“%1”。</translation>
    </message>
    <message>
        <source>a stored pulse is not whole</source>
        <translation>某个已存储的脉冲不完整</translation>
    </message>
    <message>
        <source>No training pulse falls again within its record behind the front end&apos;s filter.</source>
        <translation>经过前端滤波器后，没有训练脉冲能在其记录内回落。</translation>
    </message>
    <message>
        <source>Give a higher bandwidth, or record longer.</source>
        <translation>请给出更高的带宽，或记录更长的时间。</translation>
    </message>
    <message>
        <source>Comparator %1 seems dead: it switches in %2 of %3 events.</source>
        <translation>比较器 %1 似乎已失效：它在 %3 个事件中只翻转了 %2 次。</translation>
    </message>
    <message>
        <source>Check its wire, its TDC channel and its level, and that the table comes from this ladder.</source>
        <translation>请检查其连线、TDC 通道和电平，并确认表格来自此阈值组。</translation>
    </message>
    <message>
        <source>Comparator %1 seems half dead: it has %2 rises and %3 falls.</source>
        <translation>比较器 %1 似乎部分失效：它有 %2 个上升沿和 %3 个下降沿。</translation>
    </message>
    <message>
        <source>Check that the TDC records both edges, and its dead time.</source>
        <translation>请确认 TDC 记录两种边沿，并检查其死时间。</translation>
    </message>
    <message>
        <source>The rise and the fall of comparator %1 seem swapped: it falls before it rises.</source>
        <translation>比较器 %1 的上升沿和下降沿似乎接反了：它先下降后上升。</translation>
    </message>
    <message>
        <source>Check its wires, and the table&apos;s headings or map.</source>
        <translation>请检查其连线，以及表格的表头或映射表。</translation>
    </message>
    <message>
        <source>The wires of comparators %1 and %2 seem swapped: %2 switches at a lower level than %1.</source>
        <translation>比较器 %1 和 %2 的连线似乎接反了：%2 的翻转电平低于 %1。</translation>
    </message>
    <message>
        <source>Threshold 1 is the lowest. Check the wires, the DAC&apos;s channels, and the table&apos;s headings or map.</source>
        <translation>阈值 1 是最低的。请检查连线、DAC 通道，以及表格的表头或映射表。</translation>
    </message>
    <message>
        <source>Only %1 events cross a threshold; at least %2 are needed.</source>
        <translation>只有 %1 个事件越过阈值；至少需要 %2 个。</translation>
    </message>
    <message>
        <source>Record more; a few hundred are enough.</source>
        <translation>请多记录一些；几百个就够了。</translation>
    </message>
    <message>
        <source>Type its noise and design from its shape, or record more pulses.</source>
        <translation>请输入其噪声并按其形状设计，或记录更多脉冲。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not possible for a comparator.</source>
        <translation>对比较器而言，“%1”是不可能的。</translation>
    </message>
    <message>
        <source>Give it with its unit, as in 1ns or 500MHz.</source>
        <translation>请带上单位，例如 1ns 或 500MHz。</translation>
    </message>
    <message>
        <source>The front end&apos;s levels are in %1, but the data is in %2.</source>
        <translation>前端的电平以 %1 为单位，而数据以 %2 为单位。</translation>
    </message>
    <message>
        <source>Give the offset, the baseline and the hysteresis in the data&apos;s unit, or in per cent of the typical pulse&apos;s height.</source>
        <translation>请用数据的单位，或用典型脉冲高度的百分比给出失调、基线和迟滞。</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>失调</translation>
    </message>
    <message>
        <source>The sigma by which each comparator&apos;s level is off.</source>
        <translation>每个比较器电平偏差的标准差。</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>时滞</translation>
    </message>
    <message>
        <source>The sigma of each comparator&apos;s delay, on both edges.</source>
        <translation>每个比较器两种边沿延迟的标准差。</translation>
    </message>
    <message>
        <source>Fall skew</source>
        <translation>下降沿时滞</translation>
    </message>
    <message>
        <source>The sigma of each comparator&apos;s further delay on its falling edge.</source>
        <translation>每个比较器下降沿额外延迟的标准差。</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>The sigma of the gain, from board to board or over time.</source>
        <translation>增益在各电路板之间或随时间变化的标准差。</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基线</translation>
    </message>
    <message>
        <source>The sigma of the baseline, from board to board or over time.</source>
        <translation>基线在各电路板之间或随时间变化的标准差。</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>迟滞</translation>
    </message>
    <message>
        <source>The gap between the levels of switching on and off, centred on the threshold.</source>
        <translation>开启电平与关闭电平之差，以阈值为中心。</translation>
    </message>
    <message>
        <source>Fall delay</source>
        <translation>下降沿延迟</translation>
    </message>
    <message>
        <source>Every falling edge is this late, as behind a pulse stretcher.</source>
        <translation>每个下降沿都延迟这么多，例如经过脉冲展宽器后。</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>延迟离散</translation>
    </message>
    <message>
        <source>The slowest edges switch this much later than the steepest.</source>
        <translation>最慢的边沿比最陡的边沿晚翻转这么多。</translation>
    </message>
    <message>
        <source>Shortest pulse</source>
        <translation>最短脉冲</translation>
    </message>
    <message>
        <source>A comparator misses a pulse that stays over its level for less than this.</source>
        <translation>脉冲高于电平的时间短于此值时，比较器会漏掉它。</translation>
    </message>
    <message>
        <source>Dead time</source>
        <translation>死时间</translation>
    </message>
    <message>
        <source>A TDC channel loses an edge that follows another within this time.</source>
        <translation>在此时间内紧随另一边沿的边沿会被 TDC 通道丢失。</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>抖动</translation>
    </message>
    <message>
        <source>The sigma of each time stamp.</source>
        <translation>每个时间戳的标准差。</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>That of a one-pole low-pass filter before the comparators.</source>
        <translation>比较器之前的一阶低通滤波器的带宽。</translation>
    </message>
    <message>
        <source>Ideal comparators</source>
        <translation>理想比较器</translation>
    </message>
    <message>
        <source>Fast comparator chips</source>
        <translation>高速比较器芯片</translation>
    </message>
    <message>
        <source>Typical, not measured: the dispersion and the shortest pulse are from the ADCMP565&apos;s data sheet, and the jitter from reports on the picoTDC. Offsets and skews are assumed.</source>
        <translation>典型值，并非实测：延迟离散和最短脉冲取自 ADCMP565 的数据手册，抖动取自关于 picoTDC 的报告。失调和时滞为假设值。</translation>
    </message>
    <message>
        <source>FPGA inputs</source>
        <translation>FPGA 输入</translation>
    </message>
    <message>
        <source>Typical, not measured: older Xilinx inputs have under 10 mV of hysteresis, and the jitter is that of four clock phases in a Kintex-7. Offsets and skews are assumed.</source>
        <translation>典型值，并非实测：较早的 Xilinx 输入的迟滞低于 10 mV，抖动为 Kintex-7 中四相时钟的值。失调和时滞为假设值。</translation>
    </message>
    <message>
        <source>PaDiWa with TRB3</source>
        <translation>PaDiWa 与 TRB3</translation>
    </message>
    <message>
        <source>Typical, not measured: the offset is the least reported for PaDiWa, and the skew the least of J-PET&apos;s tubes. Fall delay, dead time and jitter are from GSI&apos;s notes on the TRB3.</source>
        <translation>典型值，并非实测：失调是 PaDiWa 已报道的最小值，时滞是 J-PET 各光电倍增管的最小值。下降沿延迟、死时间和抖动取自 GSI 关于 TRB3 的说明。</translation>
    </message>
    <message>
        <source>The front end&apos;s %1 of %2 is larger than the typical pulse, which is %3 high.</source>
        <translation>前端的 %1 为 %2，大于高度为 %3 的典型脉冲。</translation>
    </message>
    <message>
        <source>Check its unit, and give it as it appears on the recorded signal&apos;s scale.</source>
        <translation>请检查其单位，并按记录信号的尺度给出。</translation>
    </message>
    <message>
        <source>Give the front end&apos;s offset, or a profile with positive polarity if the front end inverts the pulses.</source>
        <translation>请给出前端的偏置；如果前端会使脉冲反相，请使用正极性的配置。</translation>
    </message>
    <message>
        <source>%1 files are read as the one channel &quot;%2&quot;, which is wrong if each is a channel of its own.</source>
        <translation>%1 个文件被当作同一通道“%2”读取；如果每个文件各是一个通道，这就是错的。</translation>
    </message>
    <message>
        <source>The file holds the calibrated estimator, though &quot;%1&quot; is the chosen one.</source>
        <translation>文件中是校准估计器，而所选的是“%1”。</translation>
    </message>
    <message>
        <source>Choose a hardware profile for the DAC, such as ad5668.</source>
        <translation>请为 DAC 选择硬件配置，例如 ad5668。</translation>
    </message>
    <message>
        <source>Export from the project of one channel, as a study saves it. Of a calibrated array, name a calibrated channel.</source>
        <translation>请从单个通道的项目（如研究所保存的）导出。对于已校准的阵列，请指定一个已校准的通道。</translation>
    </message>
    <message>
        <source>The word %1 only loads a register of the %2, and no later word updates that output.</source>
        <translation>字 %1 只写入 %2 的寄存器，其后没有任何字更新该输出。</translation>
    </message>
    <message>
        <source>Check the profile. If the board updates by its LDAC pin, import a copy that ends each DAC&apos;s words with an update.</source>
        <translation>请检查硬件配置。若电路板通过 LDAC 引脚更新，请导入一份副本，并在每个 DAC 的字之后加上更新命令。</translation>
    </message>
    <message>
        <source>Choose the template&apos;s file.</source>
        <translation>请选择模板文件。</translation>
    </message>
    <message>
        <source>List the TRB chains as BOARD:CHAIN:LENGTH, for example f300:1:4.</source>
        <translation>请按 BOARD:CHAIN:LENGTH 列出 TRB 链，例如 f300:1:4。</translation>
    </message>
    <message>
        <source>The row is for DAC %1 of a chain of %2, which count from 0.</source>
        <translation>该行针对 DAC %1，但链上只有 %2 个 DAC，且从 0 起编号。</translation>
    </message>
    <message>
        <source>The chain is a mask with one bit for each chip-select line: write 1, 2, 4, 8 and so on for the first, second, third and fourth.</source>
        <translation>链是一个掩码，每条片选线占一位：第一、二、三、四条依次写作 1、2、4、8，依此类推。</translation>
    </message>
    <message>
        <source>The mask of chain %1 is empty, or goes beyond the TRB&apos;s %2 chip-select lines.</source>
        <translation>链 %1 的掩码为空，或超出了 TRB 的 %2 条片选线。</translation>
    </message>
    <message>
        <source>The masks of chains %1 and %2 overlap, so one would overwrite the other&apos;s DACs.</source>
        <translation>链 %1 与 %2 的掩码重叠，其中一条会覆盖另一条的 DAC。</translation>
    </message>
    <message>
        <source>A TRB sends 32 bits to each DAC, as an LTC2600 takes them, but the %1 takes only %2.</source>
        <translation>TRB 按 LTC2600 的方式向每个 DAC 发送 32 位，但 %1 只接收 %2 位。</translation>
    </message>
    <message>
        <source>A TRB sends 32 bits to each DAC. Check that the %1 ignores the first eight, as an LTC2600 does.</source>
        <translation>TRB 向每个 DAC 发送 32 位。请确认 %1 像 LTC2600 一样忽略前八位。</translation>
    </message>
    <message>
        <source>The mask of chain %1 selects %2 chip-select lines, whose DACs all get the same values.</source>
        <translation>链 %1 的掩码选中了 %2 条片选线，这些线上的 DAC 将得到相同的值。</translation>
    </message>
    <message>
        <source>Add it to the profile&apos;s inputs, which run from &quot;%1&quot; to &quot;%2&quot;, or choose one of those as the input.</source>
        <translation>请将它加入硬件配置的输入（从“%1”到“%2”），或从中选择一个作为输入。</translation>
    </message>
    <message>
        <source>The profile has no front end.</source>
        <translation>该配置没有前端。</translation>
    </message>
    <message>
        <source>Add the key &quot;front_end&quot;.</source>
        <translation>请添加键“front_end”。</translation>
    </message>
    <message>
        <source>The file has more than %1 arrays.</source>
        <translation>文件中的数组超过 %1 个。</translation>
    </message>
    <message>
        <source>Save the pulses as one matrix.</source>
        <translation>请将脉冲保存为一个矩阵。</translation>
    </message>
    <message>
        <source>Put the files that belong together into one folder.</source>
        <translation>请把属于同一组的文件放在同一个文件夹中。</translation>
    </message>
    <message>
        <source>The virtual data set takes values from the file &quot;%1&quot;, which is missing.</source>
        <translation>虚拟数据集的数值来自文件“%1”，但该文件缺失。</translation>
    </message>
    <message>
        <source>The virtual data set takes values from &quot;%1&quot; in &quot;%2&quot;, which is missing.</source>
        <translation>虚拟数据集的数值来自“%2”中的“%1”，但它已缺失。</translation>
    </message>
    <message>
        <source>The virtual data set is among its own sources.</source>
        <translation>虚拟数据集把自身列为数据来源。</translation>
    </message>
    <message>
        <source>Open the files that hold the values.</source>
        <translation>请打开存放数值的那些文件。</translation>
    </message>
    <message>
        <source>Part of the virtual data set has no source, and so no values.</source>
        <translation>虚拟数据集的一部分没有来源，因而没有数值。</translation>
    </message>
    <message>
        <source>It links to the file &quot;%1&quot;, which is missing.</source>
        <translation>它链接到文件“%1”，但该文件缺失。</translation>
    </message>
    <message>
        <source>It links to &quot;%1&quot; in &quot;%2&quot;, which cannot be opened.</source>
        <translation>它链接到“%2”中的“%1”，但无法打开。</translation>
    </message>
    <message>
        <source>Save integers or floats of 32 or 64 bits as samples, pulses x samples, or pulses x channels x samples.</source>
        <translation>请将整数或 32、64 位浮点数保存为 采样点、脉冲 x 采样点 或 脉冲 x 通道 x 采样点。</translation>
    </message>
    <message>
        <source>The array holds records with named fields, not plain numbers.</source>
        <translation>数组中是带命名字段的记录，而不是普通数值。</translation>
    </message>
    <message>
        <source>Save the field with the samples alone, as in numpy.save(&quot;pulses.npy&quot;, array[FIELD]).</source>
        <translation>请单独保存含采样点的字段，例如 numpy.save(&quot;pulses.npy&quot;, array[FIELD])。</translation>
    </message>
    <message>
        <source>NumPy .npz</source>
        <translation>NumPy .npz</translation>
    </message>
    <message>
        <source>This reads as %1 pulses of only %2 samples. Check the record length.</source>
        <translation>按此读出 %1 个脉冲，每个只有 %2 个采样点。请检查记录长度。</translation>
    </message>
    <message>
        <source>Give both.</source>
        <translation>请同时给出两者。</translation>
    </message>
    <message>
        <source>The file cannot be unpacked (%1).</source>
        <translation>文件无法解压（%1）。</translation>
    </message>
    <message>
        <source>If it is cut short or damaged, copy it again; if it has a password, unpack it yourself.</source>
        <translation>若文件不完整或已损坏，请重新复制；若有密码，请自行解压。</translation>
    </message>
    <message>
        <source>The file is packed more than %1 times over.</source>
        <translation>文件的打包层数超过 %1 层。</translation>
    </message>
    <message>
        <source>Unpack it yourself.</source>
        <translation>请自行解压。</translation>
    </message>
    <message>
        <source>The archive holds more than %1 files.</source>
        <translation>压缩包中的文件超过 %1 个。</translation>
    </message>
    <message>
        <source>The archive holds no files.</source>
        <translation>压缩包中没有文件。</translation>
    </message>
    <message>
        <source>entry %1</source>
        <translation>条目 %1</translation>
    </message>
    <message>
        <source>%1 A hit list needs the columns time, channel, and edge or width.</source>
        <translation>%1 击中列表需要 time、channel 以及 edge 或 width 列。</translation>
    </message>
    <message>
        <source>The table has no event of channel &quot;%1&quot;.</source>
        <translation>表格中没有通道“%1”的事件。</translation>
    </message>
    <message>
        <source>Name a channel as the table does, such as &quot;%1&quot;.</source>
        <translation>请按表格中的写法指定通道，例如“%1”。</translation>
    </message>
    <message>
        <source>Give the time unit, or put it in the headings.</source>
        <translation>请给出时间单位，或将其写入表头。</translation>
    </message>
    <message>
        <source>Edge %1 is taken as the rise, since that makes the pulses shorter than the gaps.</source>
        <translation>边沿 %1 被视为上升沿，因为这样脉冲比间隔短。</translation>
    </message>
    <message>
        <source>No rise in the hit list is followed by a fall of the same comparator.</source>
        <translation>击中列表中没有任何上升沿之后跟有同一比较器的下降沿。</translation>
    </message>
    <message>
        <source>Check that the TDC records both edges, and the map.</source>
        <translation>请确认 TDC 记录两种边沿，并检查映射表。</translation>
    </message>
    <message>
        <source>The hit list is far out of time order, or its clock starts again.</source>
        <translation>击中列表的时间顺序严重错乱，或其时钟重新开始。</translation>
    </message>
    <message>
        <source>Sort it by time, or split it where the clock starts again.</source>
        <translation>请按时间排序，或在时钟重新开始处将其拆分。</translation>
    </message>
    <message>
        <source>%1 edges are far out of time order, and are left out.</source>
        <translation>%1 个边沿的时间顺序严重错乱，已被略去。</translation>
    </message>
    <message>
        <source>No row of headings names the columns of a hit list.</source>
        <translation>没有一行表头给出击中列表的各列。</translation>
    </message>
    <message>
        <source>Head them time, channel, and edge or width. A table with a row per event needs no map.</source>
        <translation>请将各列命名为 time、channel 以及 edge 或 width。每行一个事件的表格不需要映射表。</translation>
    </message>
    <message>
        <source>The map names boards, but the hit list does not.</source>
        <translation>映射表给出了电路板，但击中列表没有。</translation>
    </message>
    <message>
        <source>Leave them out of the map.</source>
        <translation>请从映射表中去掉它们。</translation>
    </message>
    <message>
        <source>Not every column of times states its unit.</source>
        <translation>并非每个时间列都注明了单位。</translation>
    </message>
    <message>
        <source>State it in every heading, as in time_ps, or give the time unit.</source>
        <translation>请在每个表头中注明，例如 time_ps，或给出时间单位。</translation>
    </message>
    <message>
        <source>Mend or remove the row.</source>
        <translation>请修正或删除该行。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a threshold of this ladder.</source>
        <translation>“%1”不是此阈值组的阈值。</translation>
    </message>
    <message>
        <source>Count from 1, the lowest, to %1.</source>
        <translation>请从 1（最低）数到 %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the number of a TDC channel.</source>
        <translation>“%1”不是 TDC 通道的编号。</translation>
    </message>
    <message>
        <source>Give a map from the channels to inputs and thresholds.</source>
        <translation>请给出从通道到输入和阈值的映射表。</translation>
    </message>
    <message>
        <source>The hit list names over a million channels.</source>
        <translation>击中列表中的通道超过一百万个。</translation>
    </message>
    <message>
        <source>Check its headings.</source>
        <translation>请检查其表头。</translation>
    </message>
    <message>
        <source>The row does not say which edge it is.</source>
        <translation>该行没有说明是哪种边沿。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an edge.</source>
        <translation>“%1”不是边沿。</translation>
    </message>
    <message>
        <source>Write rise or fall, or L or T, in a column headed edge, here or in the map.</source>
        <translation>请在此处或映射表中名为 edge 的列里写 rise 或 fall，或 L 或 T。</translation>
    </message>
    <message>
        <source>The row has no time.</source>
        <translation>该行没有时间。</translation>
    </message>
    <message>
        <source>Without a map, each %1 TDC channels from 0 up are taken as one input&apos;s thresholds, the lowest first.</source>
        <translation>没有映射表时，从 0 起每 %1 个 TDC 通道被视为一个输入的各阈值，最低的在前。</translation>
    </message>
    <message>
        <source>%1 rows are of channels that the map does not list, such as %2, and are left out.</source>
        <translation>有 %1 行属于映射表未列出的通道（例如 %2），已被略去。</translation>
    </message>
    <message>
        <source>The row does not give a channel, an input and a threshold.</source>
        <translation>该行没有给出通道、输入和阈值。</translation>
    </message>
    <message>
        <source>Write rise or fall, or L or T.</source>
        <translation>请写 rise 或 fall，或 L 或 T。</translation>
    </message>
    <message>
        <source>No row of headings names a map&apos;s columns.</source>
        <translation>没有一行表头给出映射表的各列。</translation>
    </message>
    <message>
        <source>Head them channel, input and threshold, and board and edge if they are needed.</source>
        <translation>请将各列命名为 channel、input 和 threshold，需要时再加 board 和 edge。</translation>
    </message>
    <message>
        <source>Channel %1, or threshold %2 of input &quot;%3&quot;, comes twice.</source>
        <translation>通道 %1，或输入“%3”的阈值 %2，出现了两次。</translation>
    </message>
    <message>
        <source>Give each once.</source>
        <translation>每个只给出一次。</translation>
    </message>
    <message>
        <source>The map lists no channel.</source>
        <translation>映射表没有列出任何通道。</translation>
    </message>
    <message>
        <source>Give a row for each TDC channel.</source>
        <translation>请为每个 TDC 通道给出一行。</translation>
    </message>
    <message>
        <source>Its records have %1 samples, and those of other files %2. Check that it belongs to the run.</source>
        <translation>其记录有 %1 个采样点，而其他文件有 %2 个。请确认它属于本次运行。</translation>
    </message>
    <message>
        <source>Its own mean sample interval, %1, is overridden, and its uneven times are stretched to match.</source>
        <translation>其自带的平均采样间隔 %1 已被覆盖，非均匀的采样时刻随之按比例缩放。</translation>
    </message>
    <message>
        <source>Give no volts per count.</source>
        <translation>请不要给出每计数电压。</translation>
    </message>
    <message>
        <source>Give it, or name the digitiser.</source>
        <translation>请给出采样间隔，或指定数字化仪。</translation>
    </message>
    <message>
        <source>The run&apos;s settings.xml does not settle the sample interval: it is damaged, its boards differ, or it thins the samples in a way that is not known.</source>
        <translation>无法由该次运行的 settings.xml 确定采样间隔：文件已损坏、各板设置不同，或采用了未知的降采样方式。</translation>
    </message>
    <message>
        <source>In the time calibration of %1, cells with a width at or below zero are widened at the cost of the next: %2.</source>
        <translation>在 %1 的时间校准中，宽度不大于零的单元已加宽，并从后续单元中扣除：%2 个。</translation>
    </message>
    <message>
        <source>The board has no time calibration, so the file does not show whether it ran in 2048-cell mode. If it did, give twice the sample interval.</source>
        <translation>该板没有时间校准，因此无法从文件判断它是否工作在 2048 单元模式。若是，请给出两倍的采样间隔。</translation>
    </message>
    <message>
        <source>The time tags of channel &quot;%1&quot; cannot all be read.</source>
        <translation>无法读取通道“%1”的全部时间标签。</translation>
    </message>
    <message>
        <source>Open the files as CoMPASS wrote them, unpacked and after the run has ended.</source>
        <translation>请在运行结束后，打开 CoMPASS 写出的原始文件（需先解压）。</translation>
    </message>
    <message>
        <source>The files of channel &quot;%1&quot; are of %2 runs, but those of channel &quot;%3&quot; are of %4.</source>
        <translation>通道“%1”的文件来自 %2 次运行，而通道“%3”的来自 %4 次。</translation>
    </message>
    <message>
        <source>Open the files of one run.</source>
        <translation>请打开同一次运行的文件。</translation>
    </message>
    <message>
        <source>No time tag of channel &quot;%1&quot; lies within %2 of one of channel &quot;%3&quot;.</source>
        <translation>通道“%1”没有任何时间标签与通道“%3”的相差在 %2 以内。</translation>
    </message>
    <message>
        <source>Pair channels of one run that saw the same events, on one board or on boards that share a clock.</source>
        <translation>请配对同一次运行中记录了相同事件的通道，它们须在同一块板上，或在共用时钟的板上。</translation>
    </message>
    <message>
        <source>The file does not state the volts per count. For a WaveCatcher, 61.035 µV is usual.</source>
        <translation>文件未给出每计数的电压。WaveCatcher 通常为 61.035 µV。</translation>
    </message>
    <message>
        <source>The header does not state the number of samples.</source>
        <translation>文件头未给出采样点数。</translation>
    </message>
    <message>
        <source>Switch on the saving of waveforms, and record again.</source>
        <translation>请开启波形保存，然后重新记录。</translation>
    </message>
    <message>
        <source>WaveCatcher binary</source>
        <translation>WaveCatcher 二进制</translation>
    </message>
    <message>
        <source>The sampling period &quot;%1&quot; is not a time.</source>
        <translation>采样周期“%1”不是时间。</translation>
    </message>
    <message>
        <source>The first event does not hold one trace of the stated length for each channel.</source>
        <translation>第一个事件中，并非每个通道都恰有一条所述长度的波形。</translation>
    </message>
    <message>
        <source>WaveCatcher text</source>
        <translation>WaveCatcher 文本</translation>
    </message>
    <message>
        <source>It is an archive inside another.</source>
        <translation>这是压缩包中的另一个压缩包。</translation>
    </message>
    <message>
        <source>Save it in the instrument&apos;s own format or, if it holds bare samples, state their type and the record length.</source>
        <translation>请用仪器自身的格式保存；若文件只含裸采样点，请指定其类型和记录长度。</translation>
    </message>
    <message>
        <source>Of an archive, only the fullest folder is read: %1.</source>
        <translation>压缩包中只读取内容最多的文件夹：%1。</translation>
    </message>
    <message>
        <source>Its records have %1 samples, and those of the folder&apos;s other files %2.</source>
        <translation>其记录有 %1 个采样点，而文件夹中的其他文件有 %2 个。</translation>
    </message>
    <message>
        <source>The files beside it may have been unpacked from it.</source>
        <translation>它旁边的文件可能就是从它解压出来的。</translation>
    </message>
    <message>
        <source>Open it on its own.</source>
        <translation>请单独打开它。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of rows or columns.</source>
        <translation>“%1”不是行号或列号的列表。</translation>
    </message>
    <message>
        <source>Count from 1, and write them as 1,3-5 or as none.</source>
        <translation>请从 1 开始计数，写成 1,3-5 或 none。</translation>
    </message>
    <message>
        <source>The file holds no array of plain numbers.</source>
        <translation>文件中没有普通数值数组。</translation>
    </message>
    <message>
        <source>Save the pulses as a matrix of integers or floats, not as a table or an object.</source>
        <translation>请将脉冲保存为整数或浮点数矩阵，而不是表或对象。</translation>
    </message>
    <message>
        <source>An array of %1 dimensions cannot be read.</source>
        <translation>无法读取 %1 维数组。</translation>
    </message>
    <message>
        <source>Save it as pulses x samples, or as pulses x channels x samples.</source>
        <translation>请保存为 脉冲 x 采样点 或 脉冲 x 通道 x 采样点。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: %2</source>
        <translation>“%1”：%2</translation>
    </message>
    <message>
        <source>No samples are left.</source>
        <translation>没有剩下任何采样点。</translation>
    </message>
    <message>
        <source>Leave out fewer rows or columns.</source>
        <translation>请少排除一些行或列。</translation>
    </message>
    <message>
        <source>The array has only %1 rows and %2 columns.</source>
        <translation>数组只有 %1 行、%2 列。</translation>
    </message>
    <message>
        <source>Name rows and columns that it has.</source>
        <translation>请指定实际存在的行和列。</translation>
    </message>
    <message>
        <source>The file has no array &quot;%1&quot; with a number for each of the %2 pulses.</source>
        <translation>文件中没有为 %2 个脉冲各给出一个编号的数组“%1”。</translation>
    </message>
    <message>
        <source>Name another array of channels, or none.</source>
        <translation>请另选一个通道数组，或填 none。</translation>
    </message>
    <message>
        <source>Of the axes %1 x %2 x %3, the one of %4 is taken for the channels.</source>
        <translation>在 %1 x %2 x %3 的各轴中，长度为 %4 的轴被当作通道。</translation>
    </message>
    <message>
        <source>The file has no array &quot;%1&quot;.</source>
        <translation>文件中没有数组“%1”。</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; can be the times of &quot;%3&quot;.</source>
        <translation>“%1”和“%2”都可能是“%3”的时间。</translation>
    </message>
    <message>
        <source>Name the array of times.</source>
        <translation>请指定时间数组。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not hold a rising time for each of the %2 samples of &quot;%3&quot;.</source>
        <translation>“%1”没有为“%3”的 %2 个采样点各给出一个递增的时刻。</translation>
    </message>
    <message>
        <source>Name another array of times, or none.</source>
        <translation>请另选一个时间数组，或填 none。</translation>
    </message>
    <message>
        <source>The traces are said to run both along the rows and along the columns.</source>
        <translation>波形被同时指定为按行和按列排列。</translation>
    </message>
    <message>
        <source>Pulses in rows have their times in a row and their channel in a column; pulses in columns have their times in a column. Leave out a column of time stamps.</source>
        <translation>按行排列的脉冲，时间在某一行，通道在某一列；按列排列的脉冲，时间在某一列。时间戳所在的列请排除。</translation>
    </message>
    <message>
        <source>Say which it is.</source>
        <translation>请指明是哪一种。</translation>
    </message>
    <message>
        <source>Each row is read as a trace, as stated, but the values look as if each column were one.</source>
        <translation>已按指定把每一行读作一条波形，但从数值看更像每一列是一条。</translation>
    </message>
    <message>
        <source>Each column is read as a trace, as stated, but the values look as if each row were one.</source>
        <translation>已按指定把每一列读作一条波形，但从数值看更像每一行是一条。</translation>
    </message>
    <message>
        <source>Several traces follow each set of times. All are read as pulses of one channel; leave out those of other channels.</source>
        <translation>每组时间之后有多条波形。它们都被读作同一通道的脉冲；请排除其他通道的波形。</translation>
    </message>
    <message>
        <source>Column %1 holds labels of the pulses, such as time stamps, and is left out.</source>
        <translation>第 %1 列是脉冲的标签（如时间戳），已排除。</translation>
    </message>
    <message>
        <source>Row %1 holds labels of the pulses, such as time stamps, and is left out.</source>
        <translation>第 %1 行是脉冲的标签（如时间戳），已排除。</translation>
    </message>
    <message>
        <source>Column %1 stands out from the samples. Leave it out if it holds labels.</source>
        <translation>第 %1 列明显不同于采样点。若它是标签，请将其排除。</translation>
    </message>
    <message>
        <source>Row %1 stands out from the samples. Leave it out if it holds labels.</source>
        <translation>第 %1 行明显不同于采样点。若它是标签，请将其排除。</translation>
    </message>
    <message>
        <source>Column %1 may give each pulse&apos;s channel. Unless that is stated, all are read as one channel.</source>
        <translation>第 %1 列可能给出各脉冲的通道。若不指定，所有脉冲都读作同一通道。</translation>
    </message>
    <message>
        <source>Each row is read as a channel, not as a pulse.</source>
        <translation>每一行被读作一个通道，而不是一个脉冲。</translation>
    </message>
    <message>
        <source>Each column is read as a channel, not as a pulse.</source>
        <translation>每一列被读作一个通道，而不是一个脉冲。</translation>
    </message>
    <message>
        <source>Each row is read as a pulse.</source>
        <translation>每一行被读作一个脉冲。</translation>
    </message>
    <message>
        <source>Each column is read as a pulse.</source>
        <translation>每一列被读作一个脉冲。</translation>
    </message>
    <message>
        <source>Say which values are the times, or that there are none.</source>
        <translation>请指明哪些数值是时间，或指明没有时间。</translation>
    </message>
    <message>
        <source>State the unit of the times.</source>
        <translation>请指定时间的单位。</translation>
    </message>
    <message>
        <source>A variable&apos;s header is not valid.</source>
        <translation>某个变量的头部无效。</translation>
    </message>
    <message>
        <source>The file ends inside a variable.</source>
        <translation>文件在某个变量的中途结束。</translation>
    </message>
    <message>
        <source>A compressed variable cannot be unpacked.</source>
        <translation>某个压缩的变量无法解压。</translation>
    </message>
    <message>
        <source>MATLAB .mat</source>
        <translation>MATLAB .mat</translation>
    </message>
    <message>
        <source>%1 On the command line: %2.</source>
        <translation>%1 命令行：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an order of three axes.</source>
        <translation>“%1”不是三个轴的一种顺序。</translation>
    </message>
    <message>
        <source>Write pulses,channels,samples in the order of the array&apos;s shape.</source>
        <translation>请按数组形状的顺序写出 pulses,channels,samples。</translation>
    </message>
    <message>
        <source>The file is in the format %1, which cannot be read.</source>
        <translation>该文件是 %1 格式，无法读取。</translation>
    </message>
    <message>
        <source>Convert it in Python, as in numpy.save(&quot;pulses.npy&quot;, %1).</source>
        <translation>请用 Python 转换，例如 numpy.save(&quot;pulses.npy&quot;, %1)。</translation>
    </message>
    <message>
        <source>The file is a spreadsheet or another office document.</source>
        <translation>该文件是电子表格或其他办公文档。</translation>
    </message>
    <message>
        <source>Save the sheet as CSV.</source>
        <translation>请将工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>The file is a RAR archive, which cannot be read.</source>
        <translation>该文件是 RAR 压缩包，无法读取。</translation>
    </message>
    <message>
        <source>The file is only Git LFS&apos;s pointer to the data.</source>
        <translation>该文件只是 Git LFS 指向数据的指针。</translation>
    </message>
    <message>
        <source>Fetch the data with git lfs pull.</source>
        <translation>请用 git lfs pull 获取数据。</translation>
    </message>
    <message>
        <source>This is PicoScope&apos;s own .psdata format, which cannot be read.</source>
        <translation>这是 PicoScope 专有的 .psdata 格式，无法读取。</translation>
    </message>
    <message>
        <source>Save the waveforms from PicoScope as MATLAB or CSV files.</source>
        <translation>请在 PicoScope 中将波形保存为 MATLAB 或 CSV 文件。</translation>
    </message>
    <message>
        <source>The file is compressed with ROOT&apos;s oldest algorithm, which cannot be read.</source>
        <translation>该文件使用 ROOT 最早的压缩算法，无法读取。</translation>
    </message>
    <message>
        <source>Compress it anew with ROOT: hadd -f101 new.root old.root.</source>
        <translation>请用 ROOT 重新压缩：hadd -f101 new.root old.root。</translation>
    </message>
    <message>
        <source>Compressed data in the ROOT file cannot be unpacked.</source>
        <translation>ROOT 文件中的压缩数据无法解压。</translation>
    </message>
    <message>
        <source>A record of the ROOT file does not have the layout that it announces.</source>
        <translation>ROOT 文件中某个数据块的结构与其声明的不符。</translation>
    </message>
    <message>
        <source>A basket of the ROOT file does not say where its entries start.</source>
        <translation>ROOT 文件中某个 basket 未注明各条目的起始位置。</translation>
    </message>
    <message>
        <source>If the file is not damaged, write it without the option kGenerateOffsetMap.</source>
        <translation>如果文件没有损坏，请在写入时不要使用 kGenerateOffsetMap 选项。</translation>
    </message>
    <message>
        <source>The ROOT file is cut short: it has %1 of its %2 bytes.</source>
        <translation>ROOT 文件不完整：应有 %2 字节，只有 %1 字节。</translation>
    </message>
    <message>
        <source>The program that wrote this ROOT file has not closed it, nor saved a tree in it.</source>
        <translation>写入此 ROOT 文件的程序没有关闭文件，也没有在其中保存树。</translation>
    </message>
    <message>
        <source>Wait for the run to end. If it has crashed, record it anew.</source>
        <translation>请等待采集结束。如果程序已崩溃，请重新采集。</translation>
    </message>
    <message>
        <source>A record of the ROOT file claims more than %1 MB.</source>
        <translation>ROOT 文件中某个数据块声明的大小超过 %1 MB。</translation>
    </message>
    <message>
        <source>If the file is not damaged, write it with smaller baskets.</source>
        <translation>如果文件没有损坏，请用较小的 basket 重新写入。</translation>
    </message>
    <message>
        <source>The ROOT file lists more than %1 objects, or one whose path is longer than %2 bytes.</source>
        <translation>ROOT 文件列出的对象超过 %1 个，或某个对象的路径超过 %2 字节。</translation>
    </message>
    <message>
        <source>Save the pulses in a tree, or in several files.</source>
        <translation>请将脉冲保存到树中，或分成多个文件。</translation>
    </message>
    <message>
        <source>The ROOT file lacks the description of its class %1.</source>
        <translation>ROOT 文件缺少类 %1 的描述信息。</translation>
    </message>
    <message>
        <source>If the file is not damaged, write it anew with ROOT: hadd -O new.root old.root.</source>
        <translation>如果文件没有损坏，请用 ROOT 重新写入：hadd -O new.root old.root。</translation>
    </message>
    <message>
        <source>The ROOT file was never closed, so only what had last been saved in it is read.</source>
        <translation>ROOT 文件未正常关闭，因此只读取最后一次保存的内容。</translation>
    </message>
    <message>
        <source>CERN ROOT</source>
        <translation>CERN ROOT</translation>
    </message>
    <message>
        <source>The ROOT file has no tree with entries of scalars or of short fixed arrays.</source>
        <translation>ROOT 文件中没有由标量或定长短数组条目构成的树。</translation>
    </message>
    <message>
        <source>Save the table as a tree with an entry for each event, or as CSV.</source>
        <translation>请将表格保存为每个事例一个条目的树，或保存为 CSV。</translation>
    </message>
    <message>
        <source>The ROOT file has several trees that could be the table, such as &quot;%1&quot; and &quot;%2&quot;.</source>
        <translation>ROOT 文件中有多棵树都可能是该表格，例如“%1”和“%2”。</translation>
    </message>
    <message>
        <source>Copy the tree of interest to a file of its own, with ROOT&apos;s rootcp.</source>
        <translation>请用 ROOT 的 rootcp 将所需的树复制到单独的文件中。</translation>
    </message>
    <message>
        <source>The baskets of one entry take more than %1 MB.</source>
        <translation>一个条目所在的各 basket 合计超过 %1 MB。</translation>
    </message>
    <message>
        <source>Traces of &quot;%1&quot; that have no samples are left out: %2.</source>
        <translation>“%1”中没有采样点的波形已略去：%2 条。</translation>
    </message>
    <message>
        <source>The zeros that end each trace of &quot;%1&quot; are taken as padding.</source>
        <translation>“%1”每条波形末尾的零被视为填充。</translation>
    </message>
    <message>
        <source>An entry of &quot;%1&quot; has another length than the sizes of its baskets imply.</source>
        <translation>“%1”某个条目的长度与其 basket 大小所对应的长度不符。</translation>
    </message>
    <message>
        <source>If the file is not damaged, save each record length to a file of its own.</source>
        <translation>如果文件没有损坏，请将不同记录长度的数据分别保存到单独的文件中。</translation>
    </message>
    <message>
        <source>The first %1 and the last %2 values of each trace of &quot;%3&quot; look like stamps or header words, and are left out. If they are samples, say that no columns are to be skipped.</source>
        <translation>“%3”每条波形的前 %1 个值和后 %2 个值像是时间戳或头部字，已略去。如果它们是采样点，请指明不跳过任何列。</translation>
    </message>
    <message>
        <source>The tree has CoMPASS&apos;s branches, but a board, channel or probe number that CoMPASS never gives.</source>
        <translation>该树具有 CoMPASS 的分支，但其中的板号、通道号或探针号不是 CoMPASS 会给出的值。</translation>
    </message>
    <message>
        <source>If the file is not damaged, name the branches that give the channels.</source>
        <translation>如果文件没有损坏，请指定给出通道的分支。</translation>
    </message>
    <message>
        <source>The times name no unit. They are taken as nanoseconds, as those of a DRS4 are; if they are not, state their unit.</source>
        <translation>时间未注明单位，现按 DRS4 的惯例视为纳秒；如果不是，请指明其单位。</translation>
    </message>
    <message>
        <source>The times are %1 apart but name no unit. State their unit, or the sample interval.</source>
        <translation>时间的间隔为 %1，但未注明单位。请指明其单位或采样间隔。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists fewer channels than &quot;%2&quot; has traces.</source>
        <translation>“%1”列出的通道数少于“%2”的波形数。</translation>
    </message>
    <message>
        <source>Name another branch for the channels, or say that there is none.</source>
        <translation>请为通道指定另一个分支，或指明没有这样的分支。</translation>
    </message>
    <message>
        <source>Name the branch that gives each pulse&apos;s channel, or say that there is none.</source>
        <translation>请指定给出各脉冲所属通道的分支，或指明没有这样的分支。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; seems to give a channel for every few values of &quot;%2&quot;.</source>
        <translation>“%1”似乎为“%2”的每几个值就给出一个通道。</translation>
    </message>
    <message>
        <source>Each entry of &quot;%1&quot; is cut into traces of %2 samples, as &quot;%3&quot; says.</source>
        <translation>按照“%3”的值，“%1”的每个条目被切分为每条 %2 个采样点的波形。</translation>
    </message>
    <message>
        <source>An entry of &quot;%1&quot; has %2 values, which records of %3 samples do not fill.</source>
        <translation>“%1”的一个条目有 %2 个值，不能正好分成每条 %3 个采样点的记录。</translation>
    </message>
    <message>
        <source>State another record length, or none.</source>
        <translation>请指定另一个记录长度，或不指定。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not hold a whole number for each trace of &quot;%2&quot;.</source>
        <translation>“%1”没有为“%2”的每条波形各给出一个整数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; runs through %2 values again and again, as a channel number would.</source>
        <translation>“%1”在 %2 个值之间反复循环，像是通道号。</translation>
    </message>
    <message>
        <source>An entry of &quot;%1&quot; holds several traces, and nothing tells whether they are channels or pulses.</source>
        <translation>“%1”的一个条目含有多条波形，无法判断它们是不同的通道还是不同的脉冲。</translation>
    </message>
    <message>
        <source>Say which they are, or name the branch that gives their channels.</source>
        <translation>请指明是哪一种，或指定给出其通道的分支。</translation>
    </message>
    <message>
        <source>The waveforms have no branch &quot;%1&quot; beside them.</source>
        <translation>波形所在的树中没有分支“%1”。</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; do not show along which axis its samples run.</source>
        <translation>从“%1”的数值看不出采样点沿哪个轴排列。</translation>
    </message>
    <message>
        <source>Say whether each row or each column is a channel.</source>
        <translation>请指明每行还是每列为一个通道。</translation>
    </message>
    <message>
        <source>Name the branch that holds the samples&apos; times, or say that there is none.</source>
        <translation>请指定存放采样时间的分支，或指明没有这样的分支。</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; could hold the times of &quot;%3&quot;.</source>
        <translation>“%1”和“%2”都可能是“%3”的时间。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not hold a time for each sample of &quot;%2&quot;.</source>
        <translation>“%1”没有为“%2”的每个采样点各给出一个时间。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one positive number throughout, so the records may differ in their sample interval.</source>
        <translation>“%1”并非始终是同一个正数，因此各记录的采样间隔可能不同。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 but names no unit, so the sample interval is not known.</source>
        <translation>“%1”的值为 %2，但未注明单位，因此采样间隔未知。</translation>
    </message>
    <message>
        <source>The ROOT file has more than %1 branches.</source>
        <translation>ROOT 文件的分支超过 %1 个。</translation>
    </message>
    <message>
        <source>The branch %1 holds unsplit objects of the class %2, which cannot be read.</source>
        <translation>分支 %1 存放的是类 %2 的未拆分对象，无法读取。</translation>
    </message>
    <message>
        <source>Write the tree with a split level of 99, or copy the values to a branch of arrays or vectors.</source>
        <translation>请以拆分级别 99 写入该树，或将数值复制到数组或 vector 分支中。</translation>
    </message>
    <message>
        <source>The branch %1 is stored as %2, which cannot be read.</source>
        <translation>分支 %1 以 %2 的形式存储，无法读取。</translation>
    </message>
    <message>
        <source>Copy its values to a branch of arrays or vectors of plain numbers.</source>
        <translation>请将其数值复制到由普通数值构成的数组或 vector 分支中。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an RNTuple, which cannot be read.</source>
        <translation>“%1”是 RNTuple，无法读取。</translation>
    </message>
    <message>
        <source>Save it as a TTree, for example with Snapshot of ROOT&apos;s RDataFrame.</source>
        <translation>请将其保存为 TTree，例如使用 ROOT 的 RDataFrame 的 Snapshot。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no numbers.</source>
        <translation>“%1”中没有数值。</translation>
    </message>
    <message>
        <source>The file has no branch, graph or histogram of waveforms called &quot;%1&quot;.</source>
        <translation>文件中没有名为“%1”的波形分支、图或直方图。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to hold waveforms. If it does not, name the branch that does.</source>
        <translation>“%1”被视为波形。如果不是，请指定存放波形的分支。</translation>
    </message>
    <message>
        <source>Name the branch that holds the waveforms.</source>
        <translation>请指定存放波形的分支。</translation>
    </message>
    <message>
        <source>If one of these holds the waveforms, name it: %1.</source>
        <translation>如果波形在以下某一项中，请指定它：%1。</translation>
    </message>
    <message>
        <source>Nothing in the ROOT file is clearly a waveform.</source>
        <translation>ROOT 文件中没有可以确定为波形的内容。</translation>
    </message>
    <message>
        <source>The ROOT file holds spectra, and no waveforms.</source>
        <translation>ROOT 文件中只有谱，没有波形。</translation>
    </message>
    <message>
        <source>Open a file with the pulses themselves.</source>
        <translation>请打开含有脉冲波形的文件。</translation>
    </message>
    <message>
        <source>The ROOT file holds only objects of these classes: %1.</source>
        <translation>ROOT 文件中只有以下类的对象：%1。</translation>
    </message>
    <message>
        <source>Save the pulses in a tree, or each as a TGraph or a TH1 of its own.</source>
        <translation>请将脉冲保存到树中，或将每个脉冲单独保存为 TGraph 或 TH1。</translation>
    </message>
    <message>
        <source>The sequence was stopped before its first segment.</source>
        <translation>序列在第一段之前就已停止。</translation>
    </message>
    <message>
        <source>The sequence was stopped after %1 of its %2 segments.</source>
        <translation>序列共 %2 段，在 %1 段之后停止。</translation>
    </message>
    <message>
        <source>The file holds no trace in volts.</source>
        <translation>文件中没有以伏特为单位的波形。</translation>
    </message>
    <message>
        <source>The file of samples does not go with the settings beside it.</source>
        <translation>采样文件与其旁边的设置文件不匹配。</translation>
    </message>
    <message>
        <source>Copy both files from the instrument again.</source>
        <translation>请从仪器重新复制这两个文件。</translation>
    </message>
    <message>
        <source>The file holds an envelope, a spectrum or logic levels, not a voltage trace.</source>
        <translation>文件中是包络、频谱或逻辑电平，而不是电压波形。</translation>
    </message>
    <message>
        <source>The format of the samples, number %1, is not known.</source>
        <translation>采样格式（编号 %1）未知。</translation>
    </message>
    <message>
        <source>Save the waveform again, as floats or as raw 8-bit or 16-bit values.</source>
        <translation>请以浮点数或 8 位、16 位原始值重新保存波形。</translation>
    </message>
    <message>
        <source>These Rohde &amp; Schwarz samples lack their settings, which are in %1.</source>
        <translation>这些 Rohde &amp; Schwarz 采样数据缺少设置，设置应在 %1 中。</translation>
    </message>
    <message>
        <source>These Rohde &amp; Schwarz settings lack their samples, which are in %1.</source>
        <translation>这些 Rohde &amp; Schwarz 设置缺少采样数据，数据应在 %1 中。</translation>
    </message>
    <message>
        <source>Put both files in one folder.</source>
        <translation>请将两个文件放在同一文件夹中。</translation>
    </message>
    <message>
        <source>Rohde &amp; Schwarz .bin</source>
        <translation>Rohde &amp; Schwarz .bin</translation>
    </message>
    <message>
        <source>The settings in %1 are not whole, or are not an oscilloscope&apos;s.</source>
        <translation>%1 中的设置不完整，或不是示波器的设置。</translation>
    </message>
    <message>
        <source>The setting %1 in %2 is missing or not valid.</source>
        <translation>%2 中的设置 %1 缺失或无效。</translation>
    </message>
    <message>
        <source>The file unpacks to more than %1 MB, which is over %2 times its size.</source>
        <translation>文件解压后超过 %1 MB，是其大小的 %2 倍以上。</translation>
    </message>
    <message>
        <source>If that is right, unpack it yourself, or save it without compression.</source>
        <translation>若确实如此，请自行解压，或不压缩保存。</translation>
    </message>
    <message>
        <source>A temporary file, needed to unpack the data, cannot be written: %1.</source>
        <translation>无法写入解压数据所需的临时文件：%1。</translation>
    </message>
    <message>
        <source>Point TMPDIR to a folder with free space, or unpack the file yourself.</source>
        <translation>请将 TMPDIR 指向有剩余空间的文件夹，或自行解压。</translation>
    </message>
    <message>
        <source>The file only describes the samples in &quot;%1&quot;.</source>
        <translation>该文件只是对“%1”中采样点的描述。</translation>
    </message>
    <message>
        <source>Open that file.</source>
        <translation>请打开那个文件。</translation>
    </message>
    <message>
        <source>Gaps part the rows into blocks of unequal length. They are all read as one record.</source>
        <translation>空行把各行分成了长度不等的块。它们全部被读作一条记录。</translation>
    </message>
    <message>
        <source>Gaps part the rows into %1 records, unless a record length is given.</source>
        <translation>若不给出记录长度，各行按空行分成 %1 条记录。</translation>
    </message>
    <message>
        <source>If each row is a pulse, say so; otherwise leave out the first.</source>
        <translation>若每一行是一个脉冲，请指明；否则请排除第一行。</translation>
    </message>
    <message>
        <source>Row %1 holds no numbers.</source>
        <translation>第 %1 行没有数值。</translation>
    </message>
    <message>
        <source>Count the rows as the lines of the file, from 1.</source>
        <translation>行号即文件的行号，从 1 开始。</translation>
    </message>
    <message>
        <source>The table has only %1 columns.</source>
        <translation>表格只有 %1 列。</translation>
    </message>
    <message>
        <source>Column 2 is taken for the sample interval, %1.</source>
        <translation>第 2 列被当作采样间隔：%1。</translation>
    </message>
    <message>
        <source>The %1 rows do not make the %2 records that the file&apos;s description announces.</source>
        <translation>这 %1 行无法构成描述文件所说的 %2 条记录。</translation>
    </message>
    <message>
        <source>Give the samples per record.</source>
        <translation>请给出每条记录的采样点数。</translation>
    </message>
    <message>
        <source>If column %1 does not hold the samples&apos; times, say which does. If this row is a stray, leave it out.</source>
        <translation>若第 %1 列不是采样时刻，请指明哪一列才是。若此行是多余的，请将其排除。</translation>
    </message>
    <message>
        <source>too few answers</source>
        <translation>结果太少</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>无法达到</translation>
    </message>
    <message>
        <source>no limit found</source>
        <translation>未发现限值</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>至少 %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>至多 %1</translation>
    </message>
    <message>
        <source>At %1, the error of the answered pulses is %2, and %3 of all are lost.</source>
        <translation>在 %1 时，有结果的脉冲的误差为 %2，全部脉冲中有 %3 丢失。</translation>
    </message>
    <message>
        <source>not determined</source>
        <translation>未确定</translation>
    </message>
    <message>
        <source>The error of the %1 that 68% of the held-out pulses stay under</source>
        <translation>68% 的留出脉冲不超过的%1误差</translation>
    </message>
    <message>
        <source>Comparators</source>
        <translation>比较器个数</translation>
    </message>
    <message>
        <source>Median board</source>
        <translation>中位电路板</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>第 95 百分位数</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>电路板数</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>理想</translation>
    </message>
    <message>
        <source>Before calibration</source>
        <translation>校准前</translation>
    </message>
    <message>
        <source>After calibration</source>
        <translation>校准后</translation>
    </message>
    <message>
        <source>Error budget: each effect alone, on the median board before calibration (%1 without any)</source>
        <translation>误差预算：校准前的中位电路板上每种效应单独作用（无任何效应时为 %1）</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>效应</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>To stay within %1</source>
        <translation>要保持在 %1 以内</translation>
    </message>
    <message>
        <source>Held-out pulses overlaid at random times, AC coupled; the error is of those that are not lost</source>
        <translation>留出脉冲在随机时刻叠加，交流耦合；误差针对未丢失的脉冲</translation>
    </message>
    <message>
        <source>Count rate</source>
        <translation>计数率</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>丢失</translation>
    </message>
    <message>
        <source>Data (MB/s)</source>
        <translation>数据 (MB/s)</translation>
    </message>
    <message>
        <source>%1 Of those that calibration cannot take out, it is &quot;%2&quot;, with %3.</source>
        <translation>%1 在校准无法消除的效应中，最大的是“%2”，误差为 %3。</translation>
    </message>
    <message>
        <source>These errors assume ideal comparators. A real board&apos;s offsets and delays add to them until it is calibrated; choose a front end to see by how much.</source>
        <translation>这些误差假定比较器是理想的。真实电路板在校准之前，其失调和延迟会使误差增大；选择一个前端即可看到增大多少。</translation>
    </message>
    <message>
        <source>On ideal comparators the error is %1. The median board gives %2, and %3 once it is calibrated on %4 events of its own; 95% of calibrated boards stay under %5.</source>
        <translation>理想比较器的误差为 %1。中位电路板为 %2，用其自身的 %4 个事件校准后为 %3；95% 的已校准电路板不超过 %5。</translation>
    </message>
    <message>
        <source>The calibrated errors leave out each board&apos;s common scale, which the spectrum gives to %1.</source>
        <translation>校准后的误差不含每块电路板的整体比例，能谱可将其确定到 %1。</translation>
    </message>
    <message>
        <source>The calibrated errors leave out each board&apos;s common delay, which its own events cannot show.</source>
        <translation>校准后的误差不含每块电路板的整体延迟，其自身的事件无法显示这一延迟。</translation>
    </message>
    <message>
        <source>Calibration refused %1 of the %2 boards, which count as they were.</source>
        <translation>校准拒绝了 %2 块电路板中的 %1 块，它们按原状计入。</translation>
    </message>
    <message>
        <source>The front end: %1.</source>
        <translation>前端：%1。</translation>
    </message>
    <message>
        <source>Each comparator, as far as the events show it by itself (± one sigma)</source>
        <translation>各比较器，以事件能单独显示的为限（± 一个标准差）</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>The calibrated channels (± one sigma)</source>
        <translation>已校准的通道（± 一个标准差）</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件数</translation>
    </message>
    <message>
        <source>Scale known to</source>
        <translation>比例的不确定度</translation>
    </message>
    <message>
        <source>Linear to</source>
        <translation>线性的不确定度</translation>
    </message>
    <message>
        <source>the named line</source>
        <translation>指定的谱线</translation>
    </message>
    <message>
        <source>the recording&apos;s spectrum</source>
        <translation>记录的能谱</translation>
    </message>
    <message>
        <source>%1 events show no offset or delay beyond chance, so none is corrected.</source>
        <translation>%1 个事件未显示超出偶然的失调或延迟，因此不作校正。</translation>
    </message>
    <message>
        <source>From %1 events, the corrections together keep small and large charges in proportion to %2.</source>
        <translation>根据 %1 个事件，各校正值合起来使大小电荷的比例准确到 %2。</translation>
    </message>
    <message>
        <source>The gain is not determined, and is taken as the recording&apos;s.</source>
        <translation>增益未确定，取为记录时的增益。</translation>
    </message>
    <message>
        <source>The scale of the charges is known to %1, from %2. The gain by itself is %3.</source>
        <translation>根据%2，电荷的比例已知到 %1。增益本身为 %3。</translation>
    </message>
    <message>
        <source>The estimator allows for a jitter of %1.</source>
        <translation>估计器考虑了 %1 的抖动。</translation>
    </message>
    <message>
        <source>On a pulse&apos;s tail, a wrong level looks like a late fall, and a common offset like the gain. What is not determined by itself is still corrected together with the rest.</source>
        <translation>在脉冲尾部，电平偏差看起来像下降沿延迟，共同的失调看起来像增益。无法单独确定的量仍会与其余的量一起得到校正。</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot;: %2</source>
        <translation>通道“%1”：%2</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is not calibrated. %2 %3</source>
        <translation>通道“%1”未校准。%2 %3</translation>
    </message>
    <message>
        <source>68% within (%1)</source>
        <translation>68% 以内 (%1)</translation>
    </message>
    <message>
        <source>Lost (%)</source>
        <translation>丢失 (%)</translation>
    </message>
    <message>
        <source>Error and loss against the count rate.</source>
        <translation>误差和丢失随计数率的变化。</translation>
    </message>
    <message>
        <source>Count rate (powers of ten of Hz)</source>
        <translation>计数率（Hz，以 10 为底的对数）</translation>
    </message>
    <message>
        <source>Error and loss</source>
        <translation>误差和丢失</translation>
    </message>
    <message>
        <source>On a real board</source>
        <translation>在真实电路板上</translation>
    </message>
    <message>
        <source>The project holds a board&apos;s corrections for the ladder %1.</source>
        <translation>项目保存了某电路板针对阈值组 %1 的校正值。</translation>
    </message>
    <message>
        <source>Say where the data is now, with Locate data.</source>
        <translation>请用“定位数据”指明数据现在的位置。</translation>
    </message>
    <message>
        <source>A calibrated board is read with the calibrated estimator only.</source>
        <translation>已校准的电路板只能用校准估计器读取。</translation>
    </message>
    <message>
        <source>Leave the estimator to the project.</source>
        <translation>请由项目决定估计器。</translation>
    </message>
    <message>
        <source>The project&apos;s corrections were made for another ladder than its active one, and are not used.</source>
        <translation>项目的校正值是针对另一阈值组而非当前阈值组的，因此未被使用。</translation>
    </message>
    <message>
        <source>The project&apos;s spectrum has no scale in keV.</source>
        <translation>项目的能谱没有 keV 刻度。</translation>
    </message>
    <message>
        <source>Name the recording&apos;s source in its study, or give the level at which the recording would have this line.</source>
        <translation>请在研究中指定记录所用的放射源，或给出该谱线在记录中对应的电平。</translation>
    </message>
    <message>
        <source>The project was saved before boards could be calibrated, and its data has moved or changed.</source>
        <translation>该项目保存时尚不能校准电路板，而且其数据已移动或更改。</translation>
    </message>
    <message>
        <source>Open it with its data once, and save it again.</source>
        <translation>请连同数据打开一次，再重新保存。</translation>
    </message>
    <message>
        <source>The line at %1 lies under the lowest threshold.</source>
        <translation>位于 %1 的谱线低于最低阈值。</translation>
    </message>
    <message>
        <source>Name a higher one, as in 511keV or 101mV.</source>
        <translation>请指定更高的谱线，例如 511keV 或 101mV。</translation>
    </message>
    <message>
        <source>The project was not saved, because its data can no longer be read: %1</source>
        <translation>项目未保存，因为已无法读取其数据：%1</translation>
    </message>
    <message>
        <source>Put the data back, or locate or reload it, and save again.</source>
        <translation>请放回数据，或定位、重新加载数据，然后再保存。</translation>
    </message>
    <message>
        <source>it has a board&apos;s corrections, but not the pulses that they need</source>
        <translation>它有电路板的校正值，却没有其所需的脉冲</translation>
    </message>
    <message>
        <source>answered with edges out of order</source>
        <translation>有结果，但边沿顺序错乱</translation>
    </message>
    <message>
        <source>answered with an edge missing</source>
        <translation>有结果，但缺少一个边沿</translation>
    </message>
    <message>
        <source>answered on a channel that is not calibrated</source>
        <translation>有结果，但通道未校准</translation>
    </message>
    <message>
        <source>Use a project, or more events.</source>
        <translation>请使用项目，或更多事件。</translation>
    </message>
    <message>
        <source>The rows or columns are said to be both pulses and channels.</source>
        <translation>行或列被同时指定为脉冲和通道。</translation>
    </message>
    <message>
        <source>Give only one of the two.</source>
        <translation>两者只能给出一个。</translation>
    </message>
    <message>
        <source>Without recorded pulses, only the offset, gain and baseline of --front-end have an effect, on the simulated boards.</source>
        <translation>没有记录的脉冲时，--front-end 中只有失调、增益和基线对模拟电路板起作用。</translation>
    </message>
    <message>
        <source>--require has no effect without a front end.</source>
        <translation>没有前端时，--require 不起作用。</translation>
    </message>
    <message>
        <source>--require has no effect: give a share for a size, and a time for the time.</source>
        <translation>--require 不起作用：大小类目标请给出比例，时间目标请给出时间。</translation>
    </message>
    <message>
        <source>Calibrating drawn boards</source>
        <translation>正在校准抽取的电路板</translation>
    </message>
    <message>
        <source>Working out the error budget</source>
        <translation>正在计算误差预算</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no record of event %2.</source>
        <translation>通道“%1”没有事件 %2 的记录。</translation>
    </message>
    <message>
        <source>Choose an event that both channels saw.</source>
        <translation>请选择两个通道都记录到的事件。</translation>
    </message>
    <message>
        <source>The %1 events that both channels saw cannot be split into some to train on and some to test on.</source>
        <translation>两个通道都记录到的 %1 个事件无法分成训练和测试两部分。</translation>
    </message>
    <message>
        <source>Record more events.</source>
        <translation>请记录更多事件。</translation>
    </message>
    <message>
        <source>Reading events</source>
        <translation>正在读取事件</translation>
    </message>
    <message>
        <source>The table names over %1 channels.</source>
        <translation>表格中的通道超过 %1 个。</translation>
    </message>
    <message>
        <source>Check its headings, or calibrate it in parts.</source>
        <translation>请检查其表头，或分批校准。</translation>
    </message>
    <message>
        <source>None of the %1 channels can be calibrated. On &quot;%2&quot;: %3</source>
        <translation>%1 个通道都无法校准。“%2”：%3</translation>
    </message>
    <message>
        <source>The earlier corrections of %1 other channels are kept.</source>
        <translation>保留了其他 %1 个通道先前的校正值。</translation>
    </message>
    <message>
        <source>The earlier corrections of %1 other channels are dropped, since they were made for another front end or without channel names.</source>
        <translation>其他 %1 个通道先前的校正值已被丢弃，因为它们是针对另一前端或在没有通道名的情况下得到的。</translation>
    </message>
    <message>
        <source>The project&apos;s pulses were stored for another bandwidth of the front end.</source>
        <translation>项目中的脉冲是按前端的另一带宽存储的。</translation>
    </message>
    <message>
        <source>Run the study with this front end, or leave its bandwidth as the project has it.</source>
        <translation>请用此前端运行研究，或保持项目中的带宽不变。</translation>
    </message>
    <message>
        <source>Calibrating</source>
        <translation>正在校准</translation>
    </message>
    <message>
        <source>Checking for drift</source>
        <translation>正在检查漂移</translation>
    </message>
    <message>
        <source>The board has drifted from its calibration: %1. Calibrate it again, with this table.</source>
        <translation>电路板已偏离其校准：%1。请用此表格重新校准。</translation>
    </message>
    <message>
        <source>%1 of %2 channels have drifted from their calibration, &quot;%3&quot; among them: %4. Calibrate them again, with this table.</source>
        <translation>%2 个通道中有 %1 个已偏离其校准，其中包括“%3”：%4。请用此表格重新校准。</translation>
    </message>
    <message>
        <source>%1 of %2 events have edges out of order, so the comparators have delays of their own. Calibrate the board for the error that the study promised.</source>
        <translation>%2 个事件中有 %1 个的边沿顺序错乱，说明各比较器有各自的延迟。请校准电路板，以达到研究给出的误差。</translation>
    </message>
    <message>
        <source>%1 events are of channels that the project has no corrections for.</source>
        <translation>有 %1 个事件属于项目中没有校正值的通道。</translation>
    </message>
    <message>
        <source>One channel&apos;s corrections were applied to all %1. Calibrate with this table to give each its own.</source>
        <translation>一个通道的校正值被用于全部 %1 个通道。请用此表格校准，使每个通道有各自的校正值。</translation>
    </message>
    <message>
        <source>At %1, over %2 pulses overlap at any time.</source>
        <translation>在 %1 时，任一时刻都有超过 %2 个脉冲重叠。</translation>
    </message>
    <message>
        <source>Give lower rates.</source>
        <translation>请给出更低的计数率。</translation>
    </message>
    <message>
        <source>Overlaying pulses</source>
        <translation>正在叠加脉冲</translation>
    </message>
    <message>
        <source>Check the project, the unit of time, and that the lowest comparator is clear of the noise. If the board is further from ideal than the front end says, state its fall delay, wider spreads, and a jitter that covers its TDC&apos;s step. A dead time must be shorter than most pulses.</source>
        <translation>请检查项目、时间单位，以及最低的比较器是否高于噪声。如果电路板偏离理想的程度超过前端模型所述，请给出其下降沿延迟、更大的离散度，以及涵盖 TDC 步长的抖动。死时间必须短于大多数脉冲。</translation>
    </message>
    <message>
        <source>One wire each of comparators %1 and %2 seem swapped: in %3 events, %1 only rises and %2 only falls.</source>
        <translation>比较器 %1 和 %2 似乎各有一根线接反：在 %3 个事件中，%1 只有上升沿，%2 只有下降沿。</translation>
    </message>
    <message>
        <source>Check their wires, and the table&apos;s headings or map.</source>
        <translation>请检查它们的接线，以及表格的标题或映射表。</translation>
    </message>
    <message>
        <source>Edge %1 is taken as the rise, since it comes first in most triggers.</source>
        <translation>边沿 %1 被视为上升沿，因为它在大多数触发中最先出现。</translation>
    </message>
    <message>
        <source>Trigger %1 comes again after many others.</source>
        <translation>触发 %1 在许多其他触发之后再次出现。</translation>
    </message>
    <message>
        <source>Sort the list by trigger.</source>
        <translation>请按触发对列表排序。</translation>
    </message>
    <message>
        <source>The map lists none of the hit list&apos;s channels, such as %1.</source>
        <translation>映射表未列出命中列表中的任何通道，例如 %1。</translation>
    </message>
    <message>
        <source>Name the channels in the map as the list does.</source>
        <translation>请在映射表中使用与列表相同的通道名称。</translation>
    </message>
    <message>
        <source>A file beside it has the same name, but is packed in another way.</source>
        <translation>旁边有一个同名文件，只是压缩方式不同。</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>The model is the paper&apos;s bi-exponential: its charge is off the pulses&apos; area by only %1. %2</source>
        <translation>模型为论文的双指数模型：其电荷与脉冲面积仅相差 %1。%2</translation>
    </message>
    <message>
        <source>Within the tolerances, some pulses cross too few thresholds for a fit of all parameters. If your estimator is such a fit, lower the upper thresholds, or design for the tolerance box.</source>
        <translation>在容差范围内，有些脉冲越过的阈值太少，无法拟合全部参数。如果所用估计器是这种拟合，请降低较高的阈值，或针对容差范围进行设计。</translation>
    </message>
    <message>
        <source>The bound is most sensitive to the %1. %2</source>
        <translation>下界对%1最敏感。%2</translation>
    </message>
    <message>
        <source>That is held fixed, but varies. Leave it unknown, or measure it more closely.</source>
        <translation>该参数被固定，但实际会变化。请将其视为未知，或更精确地测量它。</translation>
    </message>
    <message>
        <source>Design for a population of heights, not for one pulse.</source>
        <translation>请针对一组不同高度的脉冲设计，而不是单个脉冲。</translation>
    </message>
    <message>
        <source>Raise the lowest threshold, or steady the baseline.</source>
        <translation>请提高最低阈值，或稳定基线。</translation>
    </message>
    <message>
        <source>Rely less on the tail: move thresholds towards the middle and the peak.</source>
        <translation>请少依赖尾部：把阈值移向中部和峰顶。</translation>
    </message>
    <message>
        <source>Spread the lowest thresholds upwards, or enlarge the spacing.</source>
        <translation>请把最低的几个阈值向上分散，或加大间距。</translation>
    </message>
    <message>
        <source>Measure it more closely, or design for the tolerance box.</source>
        <translation>请更精确地测量它，或针对容差范围进行设计。</translation>
    </message>
    <message>
        <source>%1: %2 FWHM</source>
        <translation>%1：半高宽 %2</translation>
    </message>
    <message>
        <source>%1 FWHM with its outliers (%2 without)</source>
        <translation>含离群值的半高宽 %1（不含时为 %2）</translation>
    </message>
    <message>
        <source>%1 FWHM</source>
        <translation>半高宽 %1</translation>
    </message>
    <message>
        <source>This ladder leaves over a third of the %1 held-out pulses without an answer.</source>
        <translation>使用此阈值组时，%1 个留出脉冲中约三分之一以上得不到结果。</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1（%2 至 %3）</translation>
    </message>
    <message>
        <source>One threshold gives the %1 to %2</source>
        <translation>1 个阈值测得的%1误差在 %2 以内</translation>
    </message>
    <message>
        <source>%1 thresholds give the %2 to %3</source>
        <translation>%1 个阈值测得的%2误差在 %3 以内</translation>
    </message>
    <message>
        <source>%1 for 68% of %2 pulses that trained nothing; %3 of all pulses get an answer.</source>
        <translation>在 %2 个未参与训练的脉冲中，68% 的脉冲由 %1；全部脉冲中有 %3 得到结果。</translation>
    </message>
    <message>
        <source>That is with ideal comparators. The median board gives %1, and %2 once it is calibrated.</source>
        <translation>这是理想比较器的结果。中位电路板的误差为 %1，校准后为 %2。</translation>
    </message>
    <message>
        <source>These figures assume ideal comparators.</source>
        <translation>这些数值假定比较器是理想的。</translation>
    </message>
    <message>
        <source>From the waveforms</source>
        <translation>由完整波形得到</translation>
    </message>
    <message>
        <source>Error of the %1 on held-out pulses, against %2 (± is half the 95% interval; * is recommended; sigma leaves out outliers and failures; the bound is for a fit that does not know the pulse&apos;s shape)</source>
        <translation>留出脉冲上%1的误差，以%2为参考（± 为 95% 区间的一半；* 为推荐；标准差不含离群值和失败；下界针对不知道脉冲形状的拟合）</translation>
    </message>
    <message>
        <source>Fit&apos;s bound</source>
        <translation>拟合下界</translation>
    </message>
    <message>
        <source>With the ladder &quot;%1&quot;, too few thresholds are crossed within the records to measure mismatch.</source>
        <translation>使用阈值组“%1”时，记录内越过的阈值太少，无法测量失配。</translation>
    </message>
    <message>
        <source>With the ladder &quot;%1&quot;, the voltage residuals shift A by %2 times the bound, and the crossing times by %3 times.</source>
        <translation>使用阈值组“%1”时，电压残差使 A 偏移下界的 %2 倍，过阈时间使其偏移 %3 倍。</translation>
    </message>
    <message>
        <source>The bound cannot be judged for this detector.</source>
        <translation>无法判断下界对此探测器是否可信。</translation>
    </message>
    <message>
        <source>The bound cannot be judged for this detector. %1</source>
        <translation>无法判断下界对此探测器是否可信。%1</translation>
    </message>
    <message>
        <source>The bound cannot be trusted for this detector.</source>
        <translation>下界对此探测器不可信。</translation>
    </message>
    <message>
        <source>The bound cannot be trusted for this detector, so go by the measured error. %1</source>
        <translation>下界对此探测器不可信，请以实测误差为准。%1</translation>
    </message>
    <message>
        <source>The bound is only a guide for this detector.</source>
        <translation>下界对此探测器仅供参考。</translation>
    </message>
    <message>
        <source>The bound can be trusted for this detector.</source>
        <translation>下界对此探测器可信。</translation>
    </message>
    <message>
        <source>The thresholds cluster so closely that a fit of all parameters may fail: the condition number is %1 times the uniform ladder&apos;s. A larger spacing parts them.</source>
        <translation>阈值过于密集，对全部参数的拟合可能失败：条件数是均匀阈值组的 %1 倍。加大间距可将它们分开。</translation>
    </message>
    <message>
        <source>The recommended ladder gives %1.</source>
        <translation>推荐阈值组的误差为 %1。</translation>
    </message>
    <message>
        <source>Use the recommended ladder</source>
        <translation>使用推荐阈值组</translation>
    </message>
    <message>
        <source>The window is so narrow that a constant answer does as well.</source>
        <translation>能窗太窄，常数估计也能做得一样好。</translation>
    </message>
    <message>
        <source>The ladder is made for the window, and misses the smallest pulses.</source>
        <translation>阈值组是为能窗设计的，会漏掉最小的脉冲。</translation>
    </message>
    <message>
        <source>The window holds only %1 pulses to train on.</source>
        <translation>能窗内只有 %1 个脉冲可用于训练。</translation>
    </message>
    <message>
        <source>Design for all pulses</source>
        <translation>针对全部脉冲设计</translation>
    </message>
    <message>
        <source>A board learns its own errors from a few hundred events.</source>
        <translation>用几百个事例即可得到电路板自身的误差。</translation>
    </message>
    <message>
        <source>Calibrate a board</source>
        <translation>校准电路板</translation>
    </message>
    <message>
        <source>Real comparators have offsets and delays.</source>
        <translation>实际的比较器有失调和延迟。</translation>
    </message>
    <message>
        <source>Try typical comparators</source>
        <translation>试用典型比较器</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1%2。</translation>
    </message>
    <message>
        <source>The data holds a second channel.</source>
        <translation>数据中还有另一个通道。</translation>
    </message>
    <message>
        <source>Study &quot;%1&quot;</source>
        <translation>评估“%1”</translation>
    </message>
    <message>
        <source>The levels are not yet on the steps of a DAC.</source>
        <translation>电平尚未落在 DAC 的台阶上。</translation>
    </message>
    <message>
        <source>Choose the DAC</source>
        <translation>选择 DAC</translation>
    </message>
    <message>
        <source>The spectrum of all held-out pulses</source>
        <translation>全部留出脉冲的能谱</translation>
    </message>
    <message>
        <source>The ladders by their error on held-out pulses, with its 95% interval</source>
        <translation>各阈值组按留出脉冲上的误差排序，附 95% 区间</translation>
    </message>
    <message>
        <source>Coincidences with &quot;%1&quot;</source>
        <translation>与“%1”的符合</translation>
    </message>
    <message>
        <source>Time difference</source>
        <translation>时间差</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The thresholds, for pulses turned upright: %1.</source>
        <translation>阈值（脉冲已翻转为正向）：%1。</translation>
    </message>
    <message>
        <source>The recommendation in detail</source>
        <translation>推荐详情</translation>
    </message>
    <message>
        <source>electronic noise %1, shot noise κ %2, TDC jitter %3</source>
        <translation>电子学噪声 %1，散粒噪声 κ %2，TDC 抖动 %3</translation>
    </message>
    <message>
        <source>ρ = (bias of A / bound on A)²; the bound holds only well below 1</source>
        <translation>ρ =（A 的偏差 / A 的下界）²；仅当其远小于 1 时下界才成立</translation>
    </message>
    <message>
        <source>γ, per %1</source>
        <translation>γ（每 %1）</translation>
    </message>
    <message>
        <source>Information, 1/%1²</source>
        <translation>信息量，1/%1²</translation>
    </message>
    <message>
        <source>How the information on the %1 and its bias change per tolerance, and what that adds to the mean squared error</source>
        <translation>每变化一个容差，%1的信息量和偏差如何变化，以及均方误差因此增加多少</translation>
    </message>
    <message>
        <source>MSE via bias</source>
        <translation>均方误差：经偏差</translation>
    </message>
    <message>
        <source>Hessian of the information over its value, per tolerance; γ&apos;s part in brackets</source>
        <translation>信息量的海森矩阵除以其值，以容差为单位；括号内为 γ 的贡献</translation>
    </message>
    <message>
        <source>First order</source>
        <translation>一阶</translation>
    </message>
    <message>
        <source>serves the larger pulses</source>
        <translation>用于较大的脉冲</translation>
    </message>
    <message>
        <source>a histogram of its result is damaged</source>
        <translation>其结果中的直方图已损坏</translation>
    </message>
    <message>
        <source>Onset</source>
        <translation>起始时刻</translation>
    </message>
    <message>
        <source>onset</source>
        <translation>起始时刻</translation>
    </message>
    <message>
        <source>Decay time</source>
        <translation>衰减时间</translation>
    </message>
    <message>
        <source>decay time</source>
        <translation>衰减时间</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>上升时间</translation>
    </message>
    <message>
        <source>rise time</source>
        <translation>上升时间</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>基线</translation>
    </message>
    <message>
        <source>Slow decay</source>
        <translation>慢衰减</translation>
    </message>
    <message>
        <source>slow decay time</source>
        <translation>慢衰减时间</translation>
    </message>
    <message>
        <source>Slow share</source>
        <translation>慢成分占比</translation>
    </message>
    <message>
        <source>share of the slow decay</source>
        <translation>慢成分占比</translation>
    </message>
    <message>
        <source>Blur</source>
        <translation>展宽</translation>
    </message>
    <message>
        <source>blur</source>
        <translation>展宽</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>时间伸缩</translation>
    </message>
    <message>
        <source>stretch in time</source>
        <translation>时间伸缩</translation>
    </message>
    <message>
        <source>Electronic noise</source>
        <translation>电子学噪声</translation>
    </message>
    <message>
        <source>electronic noise</source>
        <translation>电子学噪声</translation>
    </message>
    <message>
        <source>Shot noise</source>
        <translation>散粒噪声</translation>
    </message>
    <message>
        <source>shot noise</source>
        <translation>散粒噪声</translation>
    </message>
    <message>
        <source>TDC jitter</source>
        <translation>TDC 抖动</translation>
    </message>
    <message>
        <source>TDC&apos;s jitter</source>
        <translation>TDC 抖动</translation>
    </message>
    <message>
        <source>Trying other levels</source>
        <translation>正在尝试其他电平</translation>
    </message>
    <message>
        <source>Type the volts per count of the digitiser that recorded the pulses.</source>
        <translation>请输入记录这些脉冲的数字化仪每个计数对应的电压。</translation>
    </message>
    <message>
        <source>The figures below are for the active ladder. %1</source>
        <translation>下面的数值针对当前阈值组。%1</translation>
    </message>
    <message>
        <source>The recommendation was chosen on the training pulses, and need not lead on the held-out ones.</source>
        <translation>推荐是在训练脉冲上选出的，在留出脉冲上不一定领先。</translation>
    </message>
    <message>
        <source>Rule, on up to 1,000 pulses</source>
        <translation>规则（最多 1000 个脉冲）</translation>
    </message>
    <message>
        <source>Resolution in energy</source>
        <translation>能量分辨率</translation>
    </message>
    <message>
        <source>The coincidence time resolution is %1 (FWHM), against %2 from the full waveforms.</source>
        <translation>符合时间分辨为 %1（半高宽），完整波形为 %2。</translation>
    </message>
    <message>
        <source>%1 is %3 wide (FWHM of the %2), against %4 from the full waveforms.</source>
        <translation>%1宽度为 %3（%2的半高宽），完整波形为 %4。</translation>
    </message>
    <message>
        <source>The photopeak</source>
        <translation>全能峰</translation>
    </message>
    <message>
        <source>The spectrum&apos;s peak</source>
        <translation>能谱的峰</translation>
    </message>
    <message>
        <source>%1, N = %2</source>
        <translation>%1，N = %2</translation>
    </message>
    <message>
        <source>This is the ladder &quot;%1&quot;.</source>
        <translation>这是阈值组“%1”。</translation>
    </message>
    <message>
        <source>The study recommends the estimator &quot;%1&quot;.</source>
        <translation>评估推荐的估计器是“%1”。</translation>
    </message>
    <message>
        <source>Use the recommended pair</source>
        <translation>使用推荐的组合</translation>
    </message>
    <message>
        <source>The table has events of several channels.</source>
        <translation>表格中有多个通道的事件。</translation>
    </message>
    <message>
        <source>The gain is given twice.</source>
        <translation>增益给出了两次。</translation>
    </message>
    <message>
        <source>A matrix of %1 records of %2 samples holds no pulses.</source>
        <translation>%1 条记录、每条 %2 个采样点的矩阵中没有脉冲。</translation>
    </message>
    <message>
        <source>Give a pulse of at least %1 samples in each row.</source>
        <translation>请在每行给出一个至少有 %1 个采样点的脉冲。</translation>
    </message>
    <message>
        <source>Reading records</source>
        <translation>正在读取记录</translation>
    </message>
    <message>
        <source>A sample is NaN or infinite.</source>
        <translation>有采样点为 NaN 或无穷大。</translation>
    </message>
    <message>
        <source>Leave out the records that have such samples.</source>
        <translation>请去掉含有此类采样点的记录。</translation>
    </message>
    <message>
        <source>record %1, sample %2</source>
        <translation>记录 %1，采样点 %2</translation>
    </message>
    <message>
        <source>There are %1 matrices under %2 names.</source>
        <translation>有 %1 个矩阵，对应 %2 个名称。</translation>
    </message>
    <message>
        <source>Give at least one, and each its own channel name.</source>
        <translation>请至少给出一个，并为每个指定不同的通道名。</translation>
    </message>
    <message>
        <source>There is no option &quot;%1&quot; here.</source>
        <translation>此处没有选项“%1”。</translation>
    </message>
    <message>
        <source>The option is given twice.</source>
        <translation>该选项给出了两次。</translation>
    </message>
    <message>
        <source>Samples cannot be %1 apart.</source>
        <translation>采样间隔不可能是 %1。</translation>
    </message>
    <message>
        <source>Give it in seconds, as in 4e-9, or with its unit.</source>
        <translation>请以秒为单位给出（如 4e-9），或带上单位。</translation>
    </message>
    <message>
        <source>Only files that are being opened have a layout.</source>
        <translation>只有打开文件时才能指定布局。</translation>
    </message>
    <message>
        <source>Give only the channel, the sample interval and the scale.</source>
        <translation>请只给出通道、采样间隔和比例。</translation>
    </message>
    <message>
        <source>Pulses in memory do not state their sample interval.</source>
        <translation>内存中的脉冲未注明采样间隔。</translation>
    </message>
    <message>
        <source>Give dt, or name the digitiser.</source>
        <translation>请给出 dt，或指定数字化仪。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a probability.</source>
        <translation>“%1”不是概率。</translation>
    </message>
    <message>
        <source>Give a number from 0 to 1.</source>
        <translation>请给出 0 到 1 之间的数。</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>给定</translation>
    </message>
    <message>
        <source>event %1</source>
        <translation>事件 %1</translation>
    </message>
    <message>
        <source>A typical pulse cannot be %1 seconds wide.</source>
        <translation>典型脉冲的宽度不可能是 %1 秒。</translation>
    </message>
    <message>
        <source>Give the times in seconds.</source>
        <translation>请以秒为单位给出时间。</translation>
    </message>
    <message>
        <source>Store the times as rise_s and fall_s: events x thresholds, in seconds, with NaN where a threshold is not crossed.</source>
        <translation>请将时间存为 rise_s 和 fall_s：事件 x 阈值，单位为秒，未越过的阈值填 NaN。</translation>
    </message>
    <message>
        <source>This HDF5 file has no matrix of real numbers named &quot;%1&quot;.</source>
        <translation>此 HDF5 文件中没有名为“%1”的实数矩阵。</translation>
    </message>
    <message>
        <source>The data set &quot;%1&quot; does not hold one whole number for each event.</source>
        <translation>数据集“%1”并非每个事件对应一个整数。</translation>
    </message>
    <message>
        <source>Mend it, or leave it out.</source>
        <translation>请修正或去掉它。</translation>
    </message>
    <message>
        <source>An event&apos;s or a channel&apos;s number is too large to be read exactly.</source>
        <translation>事件或通道的编号过大，无法精确读取。</translation>
    </message>
    <message>
        <source>Count them from the start of the run.</source>
        <translation>请从本次采集开始处编号。</translation>
    </message>
    <message>
        <source>There are rises of %1 events, but falls of %2.</source>
        <translation>有 %1 个事件的上升沿，但有 %2 个事件的下降沿。</translation>
    </message>
    <message>
        <source>Read the data as it was read for the project.</source>
        <translation>请按项目读取数据时的方式读取。</translation>
    </message>
    <message>
        <source>The project has a front end, but the table is of ideal comparators. Give --front-end to emulate a board.</source>
        <translation>项目设有前端，但此表格来自理想比较器。如需仿真电路板，请给出 --front-end。</translation>
    </message>
    <message>
        <source>The current ladder is given twice.</source>
        <translation>当前阈值组给出了两次。</translation>
    </message>
    <message>
        <source>The options name parameters of the bi-exponential, so that family is kept. Give --family to choose it yourself.</source>
        <translation>选项中含有双指数模型的参数，因此保留该模型。如需自行选择，请给出 --family。</translation>
    </message>
    <message>
        <source>The spectrum is not calibrated.</source>
        <translation>能谱尚未刻度。</translation>
    </message>
    <message>
        <source>Name its source: --calibrate 22Na.</source>
        <translation>请指定放射源：--calibrate 22Na。</translation>
    </message>
    <message>
        <source>The HDF5 file leaves out these columns: %1. Write CSV to keep them.</source>
        <translation>HDF5 文件未包含这些列：%1。如需保留，请写为 CSV。</translation>
    </message>
    <message>
        <source>HDF5 holds events by number, and &quot;%1&quot; is no plain whole number.</source>
        <translation>HDF5 按编号保存事件，而“%1”不是普通整数。</translation>
    </message>
    <message>
        <source>Write CSV, or give the column another heading than event.</source>
        <translation>请写为 CSV，或将该列的标题改为 event 以外的名称。</translation>
    </message>
    <message>
        <source>The DAC&apos;s values are given, but no DAC.</source>
        <translation>给出了 DAC 的参数，但未指定 DAC。</translation>
    </message>
    <message>
        <source>An HDF5 table holds seconds.</source>
        <translation>HDF5 表格中的时间以秒为单位。</translation>
    </message>
    <message>
        <source>Store seconds, and state no other unit.</source>
        <translation>请以秒存储，不要指定其他单位。</translation>
    </message>
    <message>
        <source>The data set &quot;%1&quot; seems to tell detectors apart, but is not read.</source>
        <translation>数据集“%1”似乎用于区分探测器，但不会被读取。</translation>
    </message>
    <message>
        <source>Give each detector one number, in a data set named &quot;channel&quot;.</source>
        <translation>请给每个探测器一个编号，放在名为“channel”的数据集中。</translation>
    </message>
    <message>
        <source>The times are in half precision, and have lost their nanoseconds.</source>
        <translation>时间为半精度，已丢失纳秒精度。</translation>
    </message>
    <message>
        <source>Before calibration, the effect that costs most is &quot;%1&quot;: alone, it gives about %2 on a smaller draw of boards.</source>
        <translation>校准前代价最大的效应是“%1”：在较少的抽样电路板上，仅它一项的误差约为 %2。</translation>
    </message>
    <message>
        <source>Info. slope</source>
        <translation>信息量的斜率</translation>
    </message>
    <message>
        <source>Bias slope</source>
        <translation>偏差的斜率</translation>
    </message>
    <message>
        <source>MSE via info.</source>
        <translation>均方误差：经信息量</translation>
    </message>
    <message>
        <source>The lowest comparator seems to sit in the noise, which no calibration corrects, so the error may be far larger than the study&apos;s. Raise its level and record again.</source>
        <translation>最低的比较器似乎处于噪声之中，任何校准都无法修正，因此误差可能远大于研究给出的值。请提高其电平并重新记录。</translation>
    </message>
</context>
<context>
    <name>files</name>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>language</name>
    <message>
        <source>en</source>
        <comment>The tag of this language in HTML</comment>
        <translatorcomment>This whole file is model-translated, and has not been reviewed by a native speaker.</translatorcomment>
        <translation>zh-CN</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Analysis</name>
    <message>
        <source>Loading…</source>
        <translation>正在加载…</translation>
    </message>
    <message>
        <source>Open a file of recorded pulses, drop one here, or try the simulated demo. With no data yet, choose Type a pulse.</source>
        <translation>请打开或拖入已记录的脉冲文件，也可试用仿真演示。若尚无数据，请选择“输入脉冲参数”。</translation>
    </message>
    <message>
        <source>This needs a run of recorded pulses. Until one is open, errors are only predicted.</source>
        <translation>此功能需要一批已记录的脉冲。打开之前，误差仅为预测值。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>This needs the project&apos;s data.</source>
        <translation>这需要项目的数据。</translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation>计算已停止。</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>推荐</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>暂定</translation>
    </message>
</context>
<context>
    <name>mvt::ui::BandPlot</name>
    <message>
        <source>Error of %1</source>
        <translation>%1误差</translation>
    </message>
</context>
<context>
    <name>mvt::ui::BoardDialogs</name>
    <message>
        <source>Import a ladder</source>
        <translation>导入阈值组</translation>
    </message>
    <message>
        <source>Ladders (*.csv *.txt *.json *.coe *.mem *.mif *.hex *.db)</source>
        <translation>阈值组 (*.csv *.txt *.json *.coe *.mem *.mif *.hex *.db)</translation>
    </message>
    <message>
        <source>Import ladder</source>
        <translation>导入阈值组</translation>
    </message>
    <message numerus="yes">
        <source>For pulses turned upright, the DAC gives up to %n threshold(s) from %1 to %2, in steps of %3.</source>
        <translation>
            <numerusform>对于翻转为正向的脉冲，DAC 最多可提供 %n 个阈值，范围为 %1 至 %2，步长为 %3。</numerusform>
        </translation>
    </message>
    <message>
        <source>Unverified: %1.</source>
        <translation>未经验证：%1。</translation>
    </message>
    <message>
        <source>Change hardware</source>
        <translation>更改硬件</translation>
    </message>
</context>
<context>
    <name>mvt::ui::BoardPane</name>
    <message>
        <source>Errors on boards</source>
        <translation>电路板上的误差</translation>
    </message>
    <message>
        <source>Error budget</source>
        <translation>误差预算</translation>
    </message>
    <message>
        <source>Count rate</source>
        <translation>计数率</translation>
    </message>
    <message>
        <source>Spreads (sigma)</source>
        <translation>离散度（标准差）</translation>
    </message>
    <message>
        <source>On every board</source>
        <translation>每块电路板都有</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Front end</source>
        <translation>前端</translation>
    </message>
    <message>
        <source>The comparators and the TDC. A preset&apos;s figures are typical, not measured.</source>
        <translation>比较器和 TDC。预设的数值是典型值，并非实测。</translation>
    </message>
    <message>
        <source>Typed values</source>
        <translation>输入的数值</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Required error</source>
        <translation>误差要求</translation>
    </message>
    <message>
        <source>The budget says how small each effect must be for this error.</source>
        <translation>误差预算给出为达到此误差，每种效应必须小到什么程度。</translation>
    </message>
    <message>
        <source>Try typical comparators</source>
        <translation>试用典型比较器</translation>
    </message>
</context>
<context>
    <name>mvt::ui::BoardPlot</name>
    <message>
        <source>Predicted, all parameters fitted</source>
        <translation>预测（拟合全部参数）</translation>
    </message>
    <message>
        <source>Measured, with your estimator</source>
        <translation>实测（使用所选估计器）</translation>
    </message>
    <message>
        <source>Shift of the %1</source>
        <translation>%1的偏移</translation>
    </message>
    <message>
        <source>Simulated boards</source>
        <translation>仿真板卡数</translation>
    </message>
</context>
<context>
    <name>mvt::ui::BoardResults</name>
    <message>
        <source>Calibrate a board</source>
        <translation>校准电路板</translation>
    </message>
    <message>
        <source>On the board</source>
        <translation>电路板所用</translation>
    </message>
</context>
<context>
    <name>mvt::ui::BoundsPane</name>
    <message>
        <source>Bounds</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>耦合</translation>
    </message>
    <message>
        <source>The target is held fixed.</source>
        <translation>目标量已被固定。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::BreakdownPane</name>
    <message>
        <source>Errors by thresholds crossed</source>
        <translation>按过阈个数统计的误差</translation>
    </message>
    <message>
        <source>Errors by crossing rule</source>
        <translation>按过阈规则统计的误差</translation>
    </message>
    <message>
        <source>Median and sigma of the error for the held-out pulses of the window.</source>
        <translation>能窗内留出脉冲的误差中位数与标准差。</translation>
    </message>
    <message>
        <source>The same for all held-out pulses, with the estimator trained across the spectrum.</source>
        <translation>全部留出脉冲的同类结果，估计器在全能谱上训练。</translation>
    </message>
    <message>
        <source>Median ± sigma by peak, in the window</source>
        <translation>能窗内各峰高的中位数 ± 标准差</translation>
    </message>
    <message>
        <source>The same over the whole spectrum</source>
        <translation>全能谱的同类结果</translation>
    </message>
</context>
<context>
    <name>mvt::ui::BudgetPlot</name>
    <message>
        <source>68% within</source>
        <translation>68% 误差限</translation>
    </message>
    <message>
        <source>Error with one effect; ideal solid, required dotted</source>
        <translation>单一效应下的误差；实线为理想值，点线为要求值</translation>
    </message>
</context>
<context>
    <name>mvt::ui::CalibrationPage</name>
    <message>
        <source>Calibrate</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>The board&apos;s corrections</source>
        <translation>电路板的校正值</translation>
    </message>
    <message>
        <source>The recording&apos;s source</source>
        <translation>记录所用的放射源</translation>
    </message>
    <message>
        <source>If the board saw another source, name one of its lines: 511keV, or the level at which the recording would have it.</source>
        <translation>如果电路板测的是另一放射源，请指定它的一条谱线：511keV，或该谱线在记录中对应的电平。</translation>
    </message>
    <message>
        <source>Learn the board&apos;s offsets, delays and gain from a few hundred events of the active ladder.</source>
        <translation>由当前阈值组的几百个事件得出电路板的失调、延迟和增益。</translation>
    </message>
    <message>
        <source>Take the board&apos;s corrections out of the project.</source>
        <translation>从项目中去掉电路板的校正值。</translation>
    </message>
    <message>
        <source>Gain from</source>
        <translation>增益来源</translation>
    </message>
    <message>
        <source>Remove the board&apos;s corrections</source>
        <translation>移除电路板的校正值</translation>
    </message>
    <message>
        <source>Run the active ladder on the board, and choose the table that it wrote. A few hundred ordinary events are enough. The corrections are saved with the project, and go into its exported estimators.</source>
        <translation>请在电路板上运行当前阈值组，并选择它写出的表格。几百个普通事件就够了。校正值随项目保存，并写入导出的估计器。</translation>
    </message>
    <message>
        <source>These corrections are for another ladder than the active one, and are not used.</source>
        <translation>这些校正值是针对另一阈值组而非当前阈值组的，因此未被使用。</translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s).</source>
        <translation>
            <numerusform>另有 %n 条警告。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::ChannelsPane</name>
    <message>
        <source>Open channel</source>
        <translation>打开通道</translation>
    </message>
    <message>
        <source>Export board…</source>
        <translation>导出板卡…</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>How each channel&apos;s own ladder is designed.</source>
        <translation>各通道独立阈值组的设计方式。</translation>
    </message>
    <message>
        <source>A ladder each</source>
        <translation>各用独立阈值组</translation>
    </message>
    <message>
        <source>One shared ladder</source>
        <translation>共用一个阈值组</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>准则</translation>
    </message>
    <message>
        <source>Which ladders the board gets</source>
        <translation>板卡采用哪些阈值组</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Study all channels</source>
        <translation>评估所有通道</translation>
    </message>
    <message>
        <source>Designs a ladder for each channel with the present settings, and then tries one ladder on all.</source>
        <translation>按当前设置为每个通道设计阈值组，再尝试让所有通道共用一个阈值组。</translation>
    </message>
    <message>
        <source>%1 (simulated): the error of the %2 on held-out pulses.</source>
        <translation>%1（仿真）：留出脉冲上的%2误差。</translation>
    </message>
    <message>
        <source>%1: the error of the %2 on held-out pulses.</source>
        <translation>%1：留出脉冲上的%2误差。</translation>
    </message>
    <message>
        <source>The settings have changed since; study the channels again to follow them.</source>
        <translation>设置此后已更改；请重新评估各通道以应用新设置。</translation>
    </message>
    <message>
        <source>The shared ladder: %1.</source>
        <translation>共用阈值组：%1。</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>In wiring order.</source>
        <translation>按接线顺序排列。</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>脉冲数</translation>
    </message>
    <message>
        <source>In the channel&apos;s window.</source>
        <translation>位于该通道能窗内的脉冲。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Of the typical pulse, which follows the gain.</source>
        <translation>典型脉冲的高度，随增益变化。</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>最高阈值</translation>
    </message>
    <message>
        <source>The highest threshold of its own ladder.</source>
        <translation>该通道独立阈值组中的最高阈值。</translation>
    </message>
    <message>
        <source>Own error</source>
        <translation>独立误差</translation>
    </message>
    <message>
        <source>68% of the held-out pulses are within this, with its own ladder. Lower is better.</source>
        <translation>使用独立阈值组时，68% 的留出脉冲误差在此范围内。越低越好。</translation>
    </message>
    <message>
        <source>Shared error</source>
        <translation>共用误差</translation>
    </message>
    <message>
        <source>The same with the shared ladder. Lower is better.</source>
        <translation>使用共用阈值组时的同一指标。越低越好。</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>代价</translation>
    </message>
    <message>
        <source>By how much sharing raises the error; partly chance. Lower is better.</source>
        <translation>共用使误差增大的程度，其中含随机因素。越低越好。</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Point at a failure for its reason.</source>
        <translation>将指针移到失败项上可查看原因。</translation>
    </message>
    <message>
        <source>Open data with several channels…</source>
        <translation>打开多通道数据…</translation>
    </message>
    <message>
        <source>This data has one channel. With several, each gets a ladder here, and one is tried on all.</source>
        <translation>此数据只有一个通道。若有多个通道，这里会为每个通道设计阈值组，并试用一个共用的阈值组。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ChargeSpectrumPlot</name>
    <message>
        <source>Events</source>
        <translation>事件数</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>电荷</translation>
    </message>
</context>
<context>
    <name>mvt::ui::CoincidencePlot</name>
    <message>
        <source>Events</source>
        <translation>事件数</translation>
    </message>
    <message>
        <source>Time against &quot;%1&quot;</source>
        <translation>相对“%1”的时间</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ComparePane</name>
    <message>
        <source>Ladders and estimators</source>
        <translation>阈值组与估计器</translation>
    </message>
    <message>
        <source>Use the selected pair</source>
        <translation>使用所选组合</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>结论要点</translation>
    </message>
    <message>
        <source>Try them now</source>
        <translation>立即尝试</translation>
    </message>
    <message>
        <source>This table shows every ladder with every estimator.</source>
        <translation>此表列出每个阈值组与每个估计器的组合。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ConvergenceChart</name>
    <message>
        <source>Iteration</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>The optimiser&apos;s convergence</source>
        <translation>优化器的收敛过程</translation>
    </message>
</context>
<context>
    <name>mvt::ui::CorrectedSpectrumPlot</name>
    <message>
        <source>Before calibration</source>
        <translation>校准前</translation>
    </message>
    <message>
        <source>After calibration</source>
        <translation>校准后</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件数</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>电荷</translation>
    </message>
</context>
<context>
    <name>mvt::ui::CorrelationPlot</name>
    <message>
        <source>Correlation</source>
        <translation>相关系数</translation>
    </message>
    <message>
        <source>Rising and falling edges</source>
        <translation>上升沿与下降沿</translation>
    </message>
    <message>
        <source>r%1</source>
        <translation>升%1</translation>
    </message>
    <message>
        <source>f%1</source>
        <translation>降%1</translation>
    </message>
</context>
<context>
    <name>mvt::ui::CrossingBiasPlot</name>
    <message>
        <source>Rise − fit</source>
        <translation>上升沿 − 拟合</translation>
    </message>
    <message>
        <source>Fall − fit</source>
        <translation>下降沿 − 拟合</translation>
    </message>
    <message>
        <source>The median of observed minus fitted crossing time, with its spread.</source>
        <translation>观测与拟合过阈时刻之差的中位数及其离散程度。</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
</context>
<context>
    <name>mvt::ui::DataPane</name>
    <message>
        <source>Simulated data</source>
        <translation>仿真数据</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>正极性</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>负极性</translation>
    </message>
    <message>
        <source>A second channel of the same events, for the coincidence time resolution.</source>
        <translation>记录同一批事件的第二个通道，用于计算符合时间分辨率。</translation>
    </message>
    <message>
        <source>The number of thresholds in the automatic ladders.</source>
        <translation>自动阈值组中的阈值个数。</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>极性</translation>
    </message>
    <message>
        <source>Pair with</source>
        <translation>配对通道</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>脉冲模型</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标量</translation>
    </message>
    <message>
        <source>The quantity whose error is shown.</source>
        <translation>要显示其误差的物理量。</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>估计器</translation>
    </message>
    <message>
        <source>How a pulse is recovered from its crossing times.</source>
        <translation>由过阈时刻重建脉冲的方法。</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Change the number of thresholds</source>
        <translation>更改阈值个数</translation>
    </message>
    <message>
        <source>The standard deviation of a time stamp. For a real TDC, type its step over √12.</source>
        <translation>时间戳的标准差。对于实际的 TDC，请输入其步长除以 √12 的值。</translation>
    </message>
    <message>
        <source>TDC step</source>
        <translation>TDC 步长</translation>
    </message>
    <message>
        <source>Replayed times are rounded to this step; zero leaves them exact.</source>
        <translation>回放的时刻按此步长取整；为零则保留精确值。</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>迟滞</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>正在加载…</translation>
    </message>
    <message>
        <source>No data is open.</source>
        <translation>未打开数据。</translation>
    </message>
    <message>
        <source>Typed pulse</source>
        <translation>手动输入的脉冲</translation>
    </message>
    <message>
        <source>Grey values are an example. Type your own over them.</source>
        <translation>灰色数值仅为示例，可直接输入自己的数值覆盖。</translation>
    </message>
    <message>
        <source>Grey values are those that the project saved.</source>
        <translation>灰色数值是项目中保存的值。</translation>
    </message>
    <message>
        <source>%1 × %2 samples, %3</source>
        <translation>%1 × %2 个采样点，%3</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Auto: negative</source>
        <translation>自动：负极性</translation>
    </message>
    <message>
        <source>Auto: positive</source>
        <translation>自动：正极性</translation>
    </message>
    <message>
        <source>Without its data</source>
        <translation>缺少数据</translation>
    </message>
    <message>
        <source>Use the paper&apos;s model</source>
        <translation>使用论文的模型</translation>
    </message>
    <message>
        <source>Fits the records again with the bi-exponential.</source>
        <translation>用双指数模型重新拟合各条记录。</translation>
    </message>
    <message>
        <source>The design point: a fit of the training pulses&apos; median height and shape.</source>
        <translation>设计点：具有训练脉冲中位高度和形状的拟合。</translation>
    </message>
    <message>
        <source>%1 of the usable trimmed to the triggering pulse</source>
        <translation>可用记录中有 %1 条已截取为触发脉冲</translation>
    </message>
    <message>
        <source>The model of a pulse. The Waveforms view shows which one fits best.</source>
        <translation>脉冲的模型。“波形”视图显示哪一种拟合得最好。</translation>
    </message>
    <message>
        <source>%1 (auto)</source>
        <translation>%1（自动）</translation>
    </message>
    <message>
        <source>The typical pulse</source>
        <translation>典型脉冲</translation>
    </message>
    <message>
        <source>Noise and timing</source>
        <translation>噪声与定时</translation>
    </message>
    <message>
        <source>The standard deviation of the baseline.</source>
        <translation>基线的标准差。</translation>
    </message>
    <message>
        <source>The variance that each volt of signal adds.</source>
        <translation>每伏信号所增加的方差。</translation>
    </message>
    <message>
        <source>For comparing crossing rules, in the Breakdown view.</source>
        <translation>用于在“细分”视图中比较过阈规则。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::DesignPane</name>
    <message>
        <source>Thresholds</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Bounds by bin</source>
        <translation>各分箱的下界</translation>
    </message>
    <message>
        <source>&amp;Add threshold</source>
        <translation>添加阈值(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove threshold</source>
        <translation>移除阈值(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Lock threshold</source>
        <translation>锁定阈值(&amp;L)</translation>
    </message>
    <message>
        <source>Add threshold</source>
        <translation>添加阈值</translation>
    </message>
    <message>
        <source>Remove threshold</source>
        <translation>移除阈值</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>DAC code</source>
        <translation>DAC 码值</translation>
    </message>
    <message>
        <source>Move threshold</source>
        <translation>移动阈值</translation>
    </message>
    <message>
        <source>Lock threshold</source>
        <translation>锁定阈值</translation>
    </message>
    <message>
        <source>Unlock threshold</source>
        <translation>解锁阈值</translation>
    </message>
    <message>
        <source>Drag a line to where its error is least.</source>
        <translation>把阈值线拖到误差最小处。</translation>
    </message>
    <message>
        <source>The curve beside the pulse shows the error with the selected threshold at each level. It is cross-validated on the training pulses. The arrow keys nudge a line too.</source>
        <translation>脉冲旁的曲线显示所选阈值处于各电平时的误差，由训练脉冲交叉验证得到。也可用方向键微调。</translation>
    </message>
    <message>
        <source>Coupling of the parameters</source>
        <translation>参数间的耦合</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Take hold of a line</source>
        <translation>请选中一条阈值线</translation>
    </message>
    <message>
        <source>No recorded pulses</source>
        <translation>没有记录的脉冲</translation>
    </message>
</context>
<context>
    <name>mvt::ui::DockLayout</name>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>设计目标</translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation>阈值组</translation>
    </message>
    <message>
        <source>Readouts</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Optimiser</source>
        <translation>优化器</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Document</name>
    <message>
        <source>My ladder</source>
        <translation>我的阈值组</translation>
    </message>
    <message>
        <source>Delete ladder</source>
        <translation>删除阈值组</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>暂定</translation>
    </message>
</context>
<context>
    <name>mvt::ui::EnergyForm</name>
    <message>
        <source>Finds the source&apos;s lines among the peaks. Correct their levels if it errs.</source>
        <translation>在各峰中查找放射源的谱线。若识别有误，请更正其电平。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>手动输入</translation>
    </message>
    <message>
        <source>Calibrate with</source>
        <translation>刻度源</translation>
    </message>
    <message>
        <source>at</source>
        <translation>位于</translation>
    </message>
    <message>
        <source>and</source>
        <translation>和</translation>
    </message>
    <message>
        <source>The energy of known line %1</source>
        <translation>已知谱线 %1 的能量</translation>
    </message>
    <message>
        <source>The level of known line %1, in the spectrum by height</source>
        <translation>已知谱线 %1 在按高度统计的能谱中的电平</translation>
    </message>
    <message>
        <source>Calibrate the spectrum</source>
        <translation>刻度能谱</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ErrorHistograms</name>
    <message>
        <source>Click a bin to see its pulses. The outer bins hold the outliers.</source>
        <translation>点击分箱可查看其中的脉冲。两端的分箱包含离群值。</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>脉冲数</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ExportDialog</name>
    <message>
        <source>Bare codes, not SPI &amp;words</source>
        <translation>仅码值，不生成 SPI 字(&amp;W)</translation>
    </message>
    <message>
        <source>Thresholds and their codes</source>
        <translation>阈值及其码值</translation>
    </message>
    <message>
        <source>Export &quot;%1&quot; (simulated)</source>
        <translation>导出“%1”（仿真）</translation>
    </message>
    <message>
        <source>Export &quot;%1&quot;</source>
        <translation>导出“%1”</translation>
    </message>
    <message>
        <source>The file as it will be written</source>
        <translation>将写入的文件内容</translation>
    </message>
    <message>
        <source>For comments and identifiers in the file.</source>
        <translation>用于文件中的注释和标识符。</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>格式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Template</source>
        <translation>模板(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>Choose a Mustache template</source>
        <translation>选择 Mustache 模板</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Channel, threshold</source>
        <translation>通道，阈值</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>The first is nearest the baseline.</source>
        <translation>第一个最靠近基线。</translation>
    </message>
    <message>
        <source>Wanted</source>
        <translation>期望值</translation>
    </message>
    <message>
        <source>With the sign of the recorded pulses.</source>
        <translation>符号与已记录的脉冲一致。</translation>
    </message>
    <message>
        <source>DAC, channel</source>
        <translation>DAC，通道</translation>
    </message>
    <message>
        <source>The chip and its output, both counted from 0.</source>
        <translation>芯片及其输出通道，均从 0 开始编号。</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>码值</translation>
    </message>
    <message>
        <source>The nearest to the wanted level.</source>
        <translation>最接近期望电平的码值。</translation>
    </message>
    <message>
        <source>DAC gives</source>
        <translation>DAC 输出</translation>
    </message>
    <message>
        <source>After the front end&apos;s gain and offsets.</source>
        <translation>已计入前端的增益和偏置。</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>实际值</translation>
    </message>
    <message>
        <source>The level that the code stands for.</source>
        <translation>该码值所对应的电平。</translation>
    </message>
    <message>
        <source>Error (µV)</source>
        <translation>误差（µV）</translation>
    </message>
    <message>
        <source>Real minus wanted. Nearer zero is better.</source>
        <translation>实际值减期望值。越接近零越好。</translation>
    </message>
    <message>
        <source>My front end inverts the pulses</source>
        <translation>我的前端会将脉冲反相</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>e.g. 0.122 mV</source>
        <translation>例如 0.122 mV</translation>
    </message>
    <message>
        <source>The pulses were recorded in ADC counts, and a DAC needs volts.</source>
        <translation>脉冲以 ADC 计数记录，而 DAC 需要电压。</translation>
    </message>
    <message>
        <source>&amp;Volts per count</source>
        <translation>每计数电压(&amp;V)</translation>
    </message>
    <message>
        <source>Volts per count</source>
        <translation>每计数电压</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 已存在。要替换它吗？</translation>
    </message>
    <message>
        <source>Long numbers are shortened here; the file has every digit.</source>
        <translation>此处的长数字已缩短；文件保留全部位数。</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>保存到别处…</translation>
    </message>
    <message>
        <source>Zero counts is taken as zero volts. If the digitiser adds a pedestal, take it out with Offset.</source>
        <translation>零计数被视为零伏。如果数字化仪加有台基，请用“偏置”将其扣除。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Figure</name>
    <message>
        <source>Plot</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Zoom, copy or export this plot</source>
        <translation>缩放、复制或导出此图</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Look left</source>
        <translation>视图左移</translation>
    </message>
    <message>
        <source>Look right</source>
        <translation>视图右移</translation>
    </message>
    <message>
        <source>Look up</source>
        <translation>视图上移</translation>
    </message>
    <message>
        <source>Look down</source>
        <translation>视图下移</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>重置视图</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>复制图片</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>导出为 %1…</translation>
    </message>
    <message>
        <source>Export the numbers as CSV…</source>
        <translation>将数据导出为 CSV…</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>导出图表</translation>
    </message>
</context>
<context>
    <name>mvt::ui::FragilityPlot</name>
    <message>
        <source>Through the information</source>
        <translation>经由信息量</translation>
    </message>
    <message>
        <source>Through the bias</source>
        <translation>经由偏差</translation>
    </message>
    <message>
        <source>Sensitivity of the bound on the %1, per tolerance</source>
        <translation>%1下界的灵敏度（每个容差）</translation>
    </message>
    <message>
        <source>MSE growth (%)</source>
        <translation>MSE 增幅（%）</translation>
    </message>
</context>
<context>
    <name>mvt::ui::GatePane</name>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Takes the main lobe of the mean pulse, as far as it exceeds 1% of its height.</source>
        <translation>取平均脉冲的主瓣中超过其高度 1% 的部分。</translation>
    </message>
    <message>
        <source>The integral is free of any model. The fit is the paper&apos;s reference, and is only as true as the pulse family.</source>
        <translation>积分不依赖任何模型。拟合是论文所用的参考，其准确程度取决于脉冲模型。</translation>
    </message>
    <message>
        <source>When the gate opens, from the rise through half height</source>
        <translation>积分门开启的时刻，从上升沿过半高处算起</translation>
    </message>
    <message>
        <source>When the gate closes, from the rise through half height</source>
        <translation>积分门关闭的时刻，从上升沿过半高处算起</translation>
    </message>
    <message>
        <source>Gate from</source>
        <translation>积分门从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Errors against</source>
        <translation>误差参考</translation>
    </message>
    <message>
        <source>Change reference</source>
        <translation>更改参考</translation>
    </message>
    <message>
        <source>Measuring the areas…</source>
        <translation>正在计算面积…</translation>
    </message>
    <message>
        <source>Errors are measured against the fit, so the gate serves only the spectrum by charge.</source>
        <translation>误差以拟合为参考，因此积分门只用于电荷谱。</translation>
    </message>
    <message>
        <source>A pulse&apos;s charge is its area in the gate. Drag the ends to change it.</source>
        <translation>脉冲的电荷即其在积分门内的面积。拖动两端可更改积分门。</translation>
    </message>
    <message>
        <source>There is no usable pulse to set a gate on.</source>
        <translation>没有可用脉冲，无法设置积分门。</translation>
    </message>
    <message>
        <source>The baseline&apos;s noise makes that area uncertain by about %1, which adds to the errors of the charge.</source>
        <translation>基线噪声使该面积有约 %1 的不确定度，这会计入电荷的误差。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::GatePlot</name>
    <message>
        <source>Mean pulse</source>
        <translation>平均脉冲</translation>
    </message>
    <message>
        <source>Time from half height</source>
        <translation>相对半高处的时间</translation>
    </message>
</context>
<context>
    <name>mvt::ui::GoalPane</name>
    <message>
        <source>Design for</source>
        <translation>设计对象</translation>
    </message>
    <message>
        <source>The pulses that a ladder is to serve. Each uses only the thresholds it crosses.</source>
        <translation>阈值组所面向的脉冲。每个脉冲只用到它越过的阈值。</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>分箱数</translation>
    </message>
    <message>
        <source>The number of percentile or spectrum bins.</source>
        <translation>百分位分箱或能谱分箱的个数。</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Heights as shares of the typical pulse&apos;s, each with its weight: 50%:1, 100%:3.</source>
        <translation>以典型脉冲高度的百分比表示的各高度及其权重：50%:1, 100%:3。</translation>
    </message>
    <message>
        <source>e.g. 50%:1, 100%:3</source>
        <translation>例如 50%:1, 100%:3</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>择优方式</translation>
    </message>
    <message>
        <source>Whether the mean over the bins counts, or the worst of them.</source>
        <translation>以各分箱的平均值为准，还是以最差的分箱为准。</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>相对误差</translation>
    </message>
    <message>
        <source>Pool a target&apos;s relative errors. Otherwise large pulses count most.</source>
        <translation>汇总目标量的相对误差。否则大脉冲的影响最大。</translation>
    </message>
    <message>
        <source>The bounds assume</source>
        <translation>下界的假设</translation>
    </message>
    <message>
        <source>Held fixed</source>
        <translation>固定参数</translation>
    </message>
    <message>
        <source>Parameters that the estimator knows. Two fewer save a threshold.</source>
        <translation>估计器已知的参数。每少两个未知参数可省去一个阈值。</translation>
    </message>
    <message>
        <source>Subset</source>
        <translation>子集</translation>
    </message>
    <message>
        <source>The parameters of interest, for the criterion &quot;D for a subset&quot;.</source>
        <translation>所关注的参数，用于“子集 D 最优”准则。</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>How the noise of different crossings is correlated.</source>
        <translation>不同过阈点的噪声之间如何相关。</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>Of the front end, for the correlation, the slew and the noise floor.</source>
        <translation>前端的带宽，用于计算相关性、压摆率和噪声本底。</translation>
    </message>
    <message>
        <source>Upstream sigma</source>
        <translation>上游标准差</translation>
    </message>
    <message>
        <source>What the detector adds before the digitiser, for the FWHM resolution.</source>
        <translation>探测器在数字化仪之前引入的涨落，用于计算半高宽分辨率。</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>最高阈值</translation>
    </message>
    <message>
        <source>Ladders are designed below this level: the lowest peak in the window.</source>
        <translation>阈值组设计在此电平以下，即能窗内的最低峰高。</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最低阈值</translation>
    </message>
    <message>
        <source>No threshold goes under this level.</source>
        <translation>任何阈值都不低于此电平。</translation>
    </message>
    <message>
        <source>Space by</source>
        <translation>间距规则</translation>
    </message>
    <message>
        <source>Coverage is half the mean gap. The slews keep crossings 1 / (2 bandwidth) apart: by the steepest edge anywhere, or between the two thresholds.</source>
        <translation>“覆盖”取平均间距的一半。两种“压摆率”规则使过阈时刻相隔 1 / (2 × 带宽)：分别按全局最陡的边沿，或两阈值之间最陡的边沿计算。</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>Optimisers keep this distance between thresholds and from both ends.</source>
        <translation>优化器使各阈值之间以及阈值与两端之间保持此距离。</translation>
    </message>
    <message>
        <source>Pair gap</source>
        <translation>升降间隔</translation>
    </message>
    <message>
        <source>The least time between a threshold&apos;s rise and its fall.</source>
        <translation>同一阈值的上升沿与下降沿之间的最短时间。</translation>
    </message>
    <message>
        <source>False triggers</source>
        <translation>误触发率</translation>
    </message>
    <message>
        <source>The rate at which noise may trigger, which sets a noise floor.</source>
        <translation>允许的噪声触发率，由此确定噪声本底。</translation>
    </message>
    <message>
        <source>Least active</source>
        <translation>最少过阈数</translation>
    </message>
    <message>
        <source>The thresholds that even the smallest bin must cross.</source>
        <translation>即使幅度最小的分箱也必须越过的阈值个数。</translation>
    </message>
    <message>
        <source>No data is open.</source>
        <translation>未打开数据。</translation>
    </message>
    <message>
        <source>Answer at least</source>
        <translation>最低覆盖率</translation>
    </message>
    <message>
        <source>The share of all usable pulses, in the window or not, that a measured ladder must answer. Less frees its lowest threshold.</source>
        <translation>实测阈值组必须给出结果的脉冲占全部可用脉冲（不论是否在能窗内）的比例。比例越低，最低阈值越自由。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::GuideDialog</name>
    <message>
        <source>Guide</source>
        <translation>指南</translation>
    </message>
    <message>
        <source>The job</source>
        <translation>工作流程</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>MVT</source>
        <translation>MVT</translation>
    </message>
    <message>
        <source>A Multi-Voltage Threshold digitiser records only the times at which a pulse crosses a few voltages, on its way up and down.</source>
        <translation>多电压阈值数字化仪只记录脉冲在上升和下降过程中越过几个电压的时刻。</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>阈值组</translation>
    </message>
    <message>
        <source>The set of those voltages, or thresholds. They are shown for pulses turned upright.</source>
        <translation>这些电压（即阈值）的集合。显示时以翻转为正向的脉冲为准。</translation>
    </message>
    <message>
        <source>Photopeak</source>
        <translation>全能峰</translation>
    </message>
    <message>
        <source>The peak of the spectrum in which a gamma ray leaves all of its energy.</source>
        <translation>伽马射线沉积全部能量时在能谱中形成的峰。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标量</translation>
    </message>
    <message>
        <source>What you want to know of each pulse: its charge, amplitude A, arrival time or peak height.</source>
        <translation>希望从每个脉冲得到的量：电荷、幅度 A、到达时间或峰高。</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>估计器</translation>
    </message>
    <message>
        <source>The rule that turns crossing times into the target.</source>
        <translation>由过阈时刻求出目标量的规则。</translation>
    </message>
    <message>
        <source>Held-out pulses</source>
        <translation>留出脉冲</translation>
    </message>
    <message>
        <source>Bias and sigma</source>
        <translation>偏差与标准差</translation>
    </message>
    <message>
        <source>The median of the errors, and their spread without outliers.</source>
        <translation>误差的中位数，以及去除离群值后的离散程度。</translation>
    </message>
    <message>
        <source>Cramér-Rao bound</source>
        <translation>Cramér-Rao 下界</translation>
    </message>
    <message>
        <source>The least sigma that an unbiased estimator can have, if pulses follow the model and their shape is unknown. It is a prediction; trust the measured error.</source>
        <translation>脉冲符合模型且形状未知时，无偏估计器所能达到的最小标准差。这只是预测，请以实测误差为准。</translation>
    </message>
    <message>
        <source>D-optimal</source>
        <translation>D 最优</translation>
    </message>
    <message>
        <source>The ladder with the most information on all of a pulse&apos;s parameters together. D-efficiency compares another ladder with it.</source>
        <translation>对脉冲全部参数的总体信息量最大的阈值组。D 效率用于将其他阈值组与之比较。</translation>
    </message>
    <message>
        <source>Fragility</source>
        <translation>脆弱度</translation>
    </message>
    <message>
        <source>How much the error grows when a parameter strays by its tolerance.</source>
        <translation>参数偏离量达到其容差时，误差增大的程度。</translation>
    </message>
    <message>
        <source>TDC</source>
        <translation>TDC</translation>
    </message>
    <message>
        <source>The time-to-digital converter, whose step rounds each crossing time.</source>
        <translation>时间数字转换器，每个过阈时刻都按其步长取整。</translation>
    </message>
    <message>
        <source>FWHM</source>
        <translation>半高宽</translation>
    </message>
    <message>
        <source>The full width of a peak at half its height: 2.355 sigma.</source>
        <translation>峰在一半高度处的全宽：标准差的 2.355 倍。</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>鼠标与键盘</translation>
    </message>
    <message>
        <source>In a plot</source>
        <translation>在图表中</translation>
    </message>
    <message>
        <source>The wheel or + and - zoom, a drag or Ctrl with an arrow pans, and a double click or Home resets. A right click or the Menu key offers export.</source>
        <translation>用滚轮或 + 和 - 缩放，拖动或按 Ctrl 加方向键平移，双击或按 Home 重置。右键单击或按 Menu 键可导出。</translation>
    </message>
    <message>
        <source>On a line</source>
        <translation>在线条上</translation>
    </message>
    <message>
        <source>Drag it, or select it with two of the arrow keys and nudge it with the other two.</source>
        <translation>直接拖动，或用一对方向键选择线条，再用另一对微调。</translation>
    </message>
    <message>
        <source>In a table</source>
        <translation>在表格中</translation>
    </message>
    <message>
        <source>Ctrl+C copies the selection for a spreadsheet, and Ctrl+Shift+C the whole table.</source>
        <translation>Ctrl+C 复制所选内容以便粘贴到电子表格，Ctrl+Shift+C 复制整个表格。</translation>
    </message>
    <message>
        <source>Between panes</source>
        <translation>切换窗格</translation>
    </message>
    <message>
        <source>The half of the pulses that trains nothing. Every measured error comes from them, against the full waveform.</source>
        <translation>不参与任何训练的那一半脉冲。所有实测误差都来自它们，以全波形为参照。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open a few hundred or more recorded pulses of your detector. The study runs by itself, and ends on the Result step.</source>
        <translation>打开探测器记录的几百个或更多脉冲。评估会自动进行，并停在“结果”步骤。</translation>
    </message>
    <message>
        <source>1 Pulses</source>
        <translation>1 脉冲</translation>
    </message>
    <message>
        <source>Look at the records, and check the window: the ladder is designed for the pulses in it.</source>
        <translation>查看记录并检查能窗：阈值组是为能窗内的脉冲设计的。</translation>
    </message>
    <message>
        <source>2 Design</source>
        <translation>2 设计</translation>
    </message>
    <message>
        <source>Drag the lines to try your own ladder, and find how many comparators are enough.</source>
        <translation>拖动阈值线试用自己的阈值组，并了解需要多少个比较器。</translation>
    </message>
    <message>
        <source>3 Result</source>
        <translation>3 结果</translation>
    </message>
    <message>
        <source>Read what the active ladder gives, and export it for your DAC.</source>
        <translation>查看当前阈值组的效果，并为 DAC 导出。</translation>
    </message>
    <message>
        <source>4 Check</source>
        <translation>4 检查</translation>
    </message>
    <message>
        <source>See the errors pulse by pulse and by energy, and how well the model fits.</source>
        <translation>逐个脉冲及按能量查看误差，并查看模型的吻合程度。</translation>
    </message>
    <message>
        <source>5 Board</source>
        <translation>5 电路板</translation>
    </message>
    <message>
        <source>See what real comparators cost, and calibrate your board on its own events.</source>
        <translation>查看实际比较器带来的代价，并用电路板自身的事例校准它。</translation>
    </message>
    <message>
        <source>Mismatch ρ</source>
        <translation>失配 ρ</translation>
    </message>
    <message>
        <source>Real pulses depart from the model, which biases the estimate. ρ is that bias over the bound, squared. Above 1, the bias matters more than the noise.</source>
        <translation>实际脉冲偏离模型，使估计产生偏差。ρ 是该偏差与下界之比的平方。大于 1 时，偏差比噪声更重要。</translation>
    </message>
    <message>
        <source>Ctrl with a digit chooses a step, Ctrl+Tab the next view, and F6 the next pane.</source>
        <translation>Ctrl 加数字选择步骤，Ctrl+Tab 切换到下一个视图，F6 切换到下一个面板。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::HandlePlot</name>
    <message>
        <source>Lines</source>
        <translation>标线</translation>
    </message>
</context>
<context>
    <name>mvt::ui::HardwareDialog</name>
    <message>
        <source>Hardware</source>
        <translation>硬件</translation>
    </message>
    <message>
        <source>Thresholds may lie at any level.</source>
        <translation>阈值可取任意电平。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Fills in the model&apos;s nominal interval and scale.</source>
        <translation>填入该型号的标称采样间隔和电压比例。</translation>
    </message>
    <message>
        <source>The time between samples, such as 2ns or 200ps.</source>
        <translation>相邻采样点的时间间隔，如 2ns 或 200ps。</translation>
    </message>
    <message>
        <source>The voltage of one count, such as 0.122mV.</source>
        <translation>一个计数对应的电压，如 0.122mV。</translation>
    </message>
    <message>
        <source>&amp;Data set</source>
        <translation>数据集(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Channel</source>
        <translation>通道(&amp;C)</translation>
    </message>
    <message>
        <source>Di&amp;gitiser</source>
        <translation>数字化仪(&amp;G)</translation>
    </message>
    <message>
        <source>Sample &amp;interval</source>
        <translation>采样间隔(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Volts per count</source>
        <translation>每计数电压(&amp;V)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Reads the file as bare samples of this type, whatever it looks like.</source>
        <translation>无论文件看似何种格式，都按此类型的原始采样点读取。</translation>
    </message>
    <message>
        <source>Little-endian</source>
        <translation>小端序</translation>
    </message>
    <message>
        <source>Big-endian</source>
        <translation>大端序</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未指定</translation>
    </message>
    <message>
        <source> samples</source>
        <translation> 个采样点</translation>
    </message>
    <message>
        <source> bytes</source>
        <translation> 字节</translation>
    </message>
    <message>
        <source>&amp;Raw binary</source>
        <translation>原始二进制(&amp;R)</translation>
    </message>
    <message>
        <source>Record &amp;length</source>
        <translation>记录长度(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Byte order</source>
        <translation>字节序(&amp;B)</translation>
    </message>
    <message>
        <source>Record &amp;header</source>
        <translation>记录头(&amp;H)</translation>
    </message>
    <message>
        <source>Needed, such as 2ns</source>
        <translation>必填，如 2ns</translation>
    </message>
    <message>
        <source>Stay in counts</source>
        <translation>保留计数值</translation>
    </message>
    <message>
        <source>Values are volts</source>
        <translation>数值单位为伏</translation>
    </message>
    <message>
        <source>Records: %1. Samples in the first: %2. Unit: %3.</source>
        <translation>记录数：%1。首条记录的采样点数：%2。单位：%3。</translation>
    </message>
    <message>
        <source>The file does not state its sample interval. Type it, or choose the digitiser.</source>
        <translation>文件未给出采样间隔。请输入采样间隔，或选择数字化仪。</translation>
    </message>
    <message>
        <source>&amp;Forget these choices</source>
        <translation>清除这些选择(&amp;F)</translation>
    </message>
    <message>
        <source>A pulse per row</source>
        <translation>每行一个脉冲</translation>
    </message>
    <message>
        <source>A pulse per column</source>
        <translation>每列一个脉冲</translation>
    </message>
    <message>
        <source>A channel per row</source>
        <translation>每行一个通道</translation>
    </message>
    <message>
        <source>A channel per column</source>
        <translation>每列一个通道</translation>
    </message>
    <message>
        <source>The unit of the times in the file, such as ns, or a clock step such as 4ns.</source>
        <translation>文件中时间的单位，如 ns，或时钟步长，如 4ns。</translation>
    </message>
    <message>
        <source>La&amp;yout</source>
        <translation>布局(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Unit of the times</source>
        <translation>时间单位(&amp;U)</translation>
    </message>
    <message>
        <source>Fil&amp;e header</source>
        <translation>文件头(&amp;E)</translation>
    </message>
    <message>
        <source>pulses</source>
        <translation>脉冲</translation>
    </message>
    <message>
        <source>channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>A&amp;xes</source>
        <translation>轴(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Waveforms from</source>
        <translation>波形来自(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Times from</source>
        <translation>时间来自(&amp;T)</translation>
    </message>
    <message>
        <source>Cha&amp;nnels from</source>
        <translation>通道来自(&amp;N)</translation>
    </message>
    <message>
        <source>The name of an array, a variable or a branch.</source>
        <translation>数组、变量或分支的名称。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ImportPreview</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Sample number</source>
        <translation>采样点序号</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ImportTable</name>
    <message>
        <source>Click the heading of a row or a column to say what it holds.</source>
        <translation>点击行或列的标题，指明它的内容。</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已排除</translation>
    </message>
</context>
<context>
    <name>mvt::ui::JobRunner</name>
    <message>
        <source>The data does not fit in memory. Open fewer or shorter records.</source>
        <translation>内存不足以容纳数据。请打开更少或更短的记录。</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>内部错误：%1</translation>
    </message>
</context>
<context>
    <name>mvt::ui::JobStatus</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>就绪</translation>
    </message>
</context>
<context>
    <name>mvt::ui::LadderPlot</name>
    <message>
        <source>The typical pulse</source>
        <translation>典型脉冲</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>过阈点</translation>
    </message>
    <message>
        <source>Relative information</source>
        <translation>相对信息量</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>能谱</translation>
    </message>
    <message>
        <source>Time from the onset</source>
        <translation>距起始时刻的时间</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>信息量</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>峰高</translation>
    </message>
    <message>
        <source>No spectrum</source>
        <translation>无能谱</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Information: what one more threshold at each level would add for the criterion &quot;%1&quot;.</source>
        <translation>信息量：按“%1”准则，在各电平处再加一个阈值所带来的增量。</translation>
    </message>
    <message>
        <source>Error on the training pulses</source>
        <translation>训练脉冲上的误差</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
</context>
<context>
    <name>mvt::ui::LaddersPane</name>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation>阈值组</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 副本</translation>
    </message>
    <message>
        <source>Copy ladder</source>
        <translation>复制阈值组</translation>
    </message>
    <message>
        <source>Rename ladder</source>
        <translation>重命名阈值组</translation>
    </message>
    <message>
        <source>Double-click or press F2 to rename.</source>
        <translation>双击或按 F2 重命名。</translation>
    </message>
    <message>
        <source>Ladders appear once pulses are analysed.</source>
        <translation>分析脉冲后将显示阈值组。</translation>
    </message>
    <message>
        <source>Follows the data and the settings. Editing it makes a copy.</source>
        <translation>随数据和设置变化。编辑它会生成副本。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Loader</name>
    <message>
        <source>Open %1</source>
        <translation>打开 %1</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>打开演示</translation>
    </message>
    <message>
        <source>Type a pulse</source>
        <translation>输入脉冲参数</translation>
    </message>
    <message>
        <source>Change pulse family</source>
        <translation>更改脉冲模型</translation>
    </message>
    <message>
        <source>Change channel</source>
        <translation>更改通道</translation>
    </message>
    <message>
        <source>Change polarity</source>
        <translation>更改极性</translation>
    </message>
    <message>
        <source>Change pair</source>
        <translation>更改配对通道</translation>
    </message>
    <message>
        <source>Change gate</source>
        <translation>更改积分门</translation>
    </message>
</context>
<context>
    <name>mvt::ui::LoadingPane</name>
    <message>
        <source>%1: %2 of %3 records so far</source>
        <translation>%1：已读取 %2 条记录，共 %3 条</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（仿真）</translation>
    </message>
</context>
<context>
    <name>mvt::ui::MainWindow</name>
    <message>
        <source>Discard it</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Waveforms</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>能谱</translation>
    </message>
    <message>
        <source>The peaks, the calibration in keV, and the window.</source>
        <translation>各峰、keV 刻度和能窗。</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Drag the thresholds.</source>
        <translation>拖动阈值。</translation>
    </message>
    <message>
        <source>Validate</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>The errors on held-out pulses.</source>
        <translation>留出脉冲上的误差。</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <translation>细分</translation>
    </message>
    <message>
        <source>The errors by energy and by crossing rule.</source>
        <translation>按能量和过阈规则统计的误差。</translation>
    </message>
    <message>
        <source>Mismatch</source>
        <translation>失配</translation>
    </message>
    <message>
        <source>How far the pulses are from the model.</source>
        <translation>脉冲偏离模型的程度。</translation>
    </message>
    <message>
        <source>Robustness</source>
        <translation>稳健性</translation>
    </message>
    <message>
        <source>What tolerances, offsets and drift do to the ladder.</source>
        <translation>容差、失调和漂移对阈值组的影响。</translation>
    </message>
    <message>
        <source>Sizing</source>
        <translation>选型</translation>
    </message>
    <message>
        <source>How many comparators, and how fine a TDC.</source>
        <translation>需要多少个比较器、多精细的 TDC。</translation>
    </message>
    <message>
        <source>Reconstruct</source>
        <translation>重建</translation>
    </message>
    <message>
        <source>Apply an estimator to a table of crossing times.</source>
        <translation>将估计器应用于过阈时刻表。</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>阵列</translation>
    </message>
    <message>
        <source>A ladder for each channel, or one for all.</source>
        <translation>每个通道各用一个阈值组，或全部共用一个。</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>已写入：%1</translation>
    </message>
    <message>
        <source>Typed pulse</source>
        <translation>手动输入的脉冲</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（仿真）</translation>
    </message>
    <message>
        <source>MVT Workbench</source>
        <translation>MVT Workbench</translation>
    </message>
    <message>
        <source>The data cannot be read from %1. Ladders and export work without it.</source>
        <translation>无法从 %1 读取数据。阈值组和导出功能仍可使用。</translation>
    </message>
    <message>
        <source>A data file has been moved or deleted.</source>
        <translation>有数据文件已被移动或删除。</translation>
    </message>
    <message>
        <source>The data has changed on disk since it was read.</source>
        <translation>磁盘上的数据在读取后已发生更改。</translation>
    </message>
    <message>
        <source>The program ended with unsaved work, last changed at %1, in %2.</source>
        <translation>程序结束时，%2 中有未保存的工作，最后更改于 %1。</translation>
    </message>
    <message>
        <source>a project without a name</source>
        <translation>未命名项目</translation>
    </message>
    <message>
        <source>%1: The picture cannot be written. Choose a folder that is writable.</source>
        <translation>%1：无法写入图片。请选择可写的文件夹。</translation>
    </message>
    <message>
        <source>Each record with its fit, and the gate on the mean pulse.</source>
        <translation>每条记录及其拟合，以及平均脉冲上的积分门。</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>电路板</translation>
    </message>
    <message>
        <source>Real comparators, count rates, and the calibration of a board.</source>
        <translation>真实的比较器、计数率和电路板的校准。</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>脉冲</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>What the active ladder gives, and what to do next.</source>
        <translation>当前阈值组的效果，以及下一步该做什么。</translation>
    </message>
    <message>
        <source>Full table</source>
        <translation>完整表格</translation>
    </message>
    <message>
        <source>Every ladder with every estimator, and all that the study found.</source>
        <translation>每个阈值组与每个估计器的组合，以及评估的全部发现。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Front end</source>
        <translation>前端</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open recorded pulses or a project, or drop them here.</source>
        <translation>打开已记录的脉冲或项目，也可将其拖到此处。</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Recover unsaved &amp;work</source>
        <translation>恢复未保存的工作(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Import ladder…</source>
        <translation>导入阈值组(&amp;I)…</translation>
    </message>
    <message>
        <source>Judge the ladder that a board runs today.</source>
        <translation>评估板卡目前使用的阈值组。</translation>
    </message>
    <message>
        <source>&amp;Export ladder…</source>
        <translation>导出阈值组(&amp;E)…</translation>
    </message>
    <message>
        <source>Write the active ladder for the hardware.</source>
        <translation>导出当前阈值组供硬件使用。</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>报告(&amp;P)…</translation>
    </message>
    <message>
        <source>Write the whole study as one HTML file, for a review.</source>
        <translation>将完整评估写入一个 HTML 文件，供评审使用。</translation>
    </message>
    <message>
        <source>Report as PDF…</source>
        <translation>PDF 报告…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Open every waveform file in a folder as one run.</source>
        <translation>将文件夹中的所有波形文件作为一批数据打开。</translation>
    </message>
    <message>
        <source>&amp;Demo</source>
        <translation>演示(&amp;D)</translation>
    </message>
    <message>
        <source>Open simulated pulses of a LYSO crystal on a SiPM.</source>
        <translation>打开 LYSO 晶体耦合 SiPM 的仿真脉冲。</translation>
    </message>
    <message>
        <source>&amp;Type a pulse</source>
        <translation>输入脉冲参数(&amp;T)</translation>
    </message>
    <message>
        <source>With no data yet, design from a typed pulse and its noise.</source>
        <translation>尚无数据时，根据输入的脉冲参数及其噪声进行设计。</translation>
    </message>
    <message>
        <source>Re&amp;load data</source>
        <translation>重新加载数据(&amp;L)</translation>
    </message>
    <message>
        <source>Read the data files again, and keep the settings.</source>
        <translation>重新读取数据文件，并保留设置。</translation>
    </message>
    <message>
        <source>Lo&amp;cate data…</source>
        <translation>定位数据(&amp;C)…</translation>
    </message>
    <message>
        <source>Say where the project&apos;s data has moved to.</source>
        <translation>指定项目数据移动后的位置。</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Panes</source>
        <translation>窗格(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation>下一个窗格(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>设计(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Hardware…</source>
        <translation>硬件(&amp;H)…</translation>
    </message>
    <message>
        <source>Design on the grid of a DAC.</source>
        <translation>在 DAC 可输出的电平格点上设计。</translation>
    </message>
    <message>
        <source>Reco&amp;mmend</source>
        <translation>推荐(&amp;M)</translation>
    </message>
    <message>
        <source>Try every ladder and estimator for the target, and take the best pair.</source>
        <translation>针对目标量尝试所有阈值组和估计器，并采用最佳组合。</translation>
    </message>
    <message>
        <source>Run &amp;optimiser</source>
        <translation>运行优化器(&amp;O)</translation>
    </message>
    <message>
        <source>Res&amp;ume analysis</source>
        <translation>继续分析(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>取消(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>指南(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>关于(&amp;A)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>About MVT Workbench</source>
        <translation>关于 MVT Workbench</translation>
    </message>
    <message>
        <source>MVT Workbench %1

Chooses comparator thresholds for Multi-Voltage Threshold digitisers, and measures their error on recorded pulses.

Built with Qt, Qt Charts and QCustomPlot. The Chinese text is model-translated.</source>
        <translation>MVT Workbench %1

为多电压阈值数字化仪选择比较器阈值，并在已记录的脉冲上测量其误差。

基于 Qt、Qt Charts 和 QCustomPlot 构建。中文文本由模型翻译。</translation>
    </message>
    <message>
        <source>&amp;How files are read…</source>
        <translation>文件读取方式(&amp;H)…</translation>
    </message>
    <message>
        <source>Change the interval, the scale, or what the rows and columns hold.</source>
        <translation>更改采样间隔、比例，或各行各列的含义。</translation>
    </message>
    <message>
        <source>Next &amp;view</source>
        <translation>下一个视图(&amp;V)</translation>
    </message>
    <message>
        <source>The job in five steps, and what the terms mean.</source>
        <translation>五个步骤的说明，以及术语的含义。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message numerus="yes">
        <source>…and %n more warning(s); &quot;mvt info&quot; lists them all.</source>
        <translation>
            <numerusform>…另有 %n 条警告；可用“mvt info”列出全部。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mvt::ui::MismatchPane</name>
    <message>
        <source>Mismatch</source>
        <translation>失配</translation>
    </message>
    <message>
        <source>Figures and crossing times</source>
        <translation>指标与过阈时刻</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n pulse(s)</source>
        <translation>
            <numerusform>%1，%n 个脉冲</numerusform>
        </translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>第 95 百分位数</translation>
    </message>
    <message>
        <source>Mean residual at the crossings</source>
        <translation>过阈处的平均残差</translation>
    </message>
    <message>
        <source>The mean distance between record and fit where the fit crosses the thresholds. Lower is better.</source>
        <translation>在拟合曲线过阈处，记录与拟合之间的平均距离。越低越好。</translation>
    </message>
    <message>
        <source>Largest residual at the crossings</source>
        <translation>过阈处的最大残差</translation>
    </message>
    <message>
        <source>The largest such distance in a pulse. Lower is better.</source>
        <translation>一个脉冲中该距离的最大值。越低越好。</translation>
    </message>
    <message>
        <source>Bias of A from the residuals</source>
        <translation>残差引起的 A 偏差</translation>
    </message>
    <message>
        <source>How far those residuals move the reconstructed A, to first order. Nearer zero is better.</source>
        <translation>一阶近似下，这些残差使重建的 A 偏移多少。越接近零越好。</translation>
    </message>
    <message>
        <source>Largest possible bias of A</source>
        <translation>A 的最大可能偏差</translation>
    </message>
    <message>
        <source>What residuals of these sizes could do at worst. Lower is better.</source>
        <translation>同等大小的残差在最坏情况下造成的偏差。越低越好。</translation>
    </message>
    <message>
        <source>Bound on A</source>
        <translation>A 的下界</translation>
    </message>
    <message>
        <source>The Cramér-Rao bound for each pulse. Lower is better.</source>
        <translation>每个脉冲的 Cramér-Rao 下界。越低越好。</translation>
    </message>
    <message>
        <source>(bias / bound)². It includes each pulse&apos;s own noise. Lower is better.</source>
        <translation>(偏差 / 下界)²。其中包含各脉冲自身的噪声。越低越好。</translation>
    </message>
    <message>
        <source>The median that a perfect model would give with this noise.</source>
        <translation>理想模型在此噪声下给出的中位数。</translation>
    </message>
    <message>
        <source>From the residual averaged over pulses, in which noise cancels. The bound holds only well below 1.</source>
        <translation>由各脉冲的平均残差得出，其中噪声相互抵消。仅当该值远小于 1 时下界才成立。</translation>
    </message>
    <message>
        <source>The same over bands of energy, as for a multi-event design. Lower is better.</source>
        <translation>按能量区间计算的同一指标，与多事件设计的做法一致。越低越好。</translation>
    </message>
    <message>
        <source>From observed minus fitted times, which also show that the latest fall is late. Lower is better.</source>
        <translation>由观测与拟合时刻之差得出，该差值也反映出最晚下降沿的滞后。越低越好。</translation>
    </message>
    <message>
        <source>Scatter of A over its bound</source>
        <translation>A 的离散度与下界之比</translation>
    </message>
    <message>
        <source>Near 1 if the crossings are as noisy and as independent as the bound assumes.</source>
        <translation>若过阈点的噪声和独立性符合下界的假设，则接近 1。</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Mismatch ρ</source>
        <translation>失配 ρ</translation>
    </message>
    <message>
        <source>ρ from noise alone</source>
        <translation>仅由噪声产生的 ρ</translation>
    </message>
    <message>
        <source>Systematic ρ</source>
        <translation>系统性 ρ</translation>
    </message>
    <message>
        <source>ρ over bands of energy</source>
        <translation>各能段上的 ρ</translation>
    </message>
    <message>
        <source>ρ from crossing times</source>
        <translation>由过阈时间得到的 ρ</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Optimisation</name>
    <message>
        <source>Abandoned, because of an edit.</source>
        <translation>因发生编辑而放弃。</translation>
    </message>
    <message>
        <source>%1, N = %2</source>
        <translation>%1，N = %2</translation>
    </message>
    <message>
        <source>Its efficiency is proven to be at least %1.</source>
        <translation>已证明其效率至少为 %1。</translation>
    </message>
    <message numerus="yes">
        <source>Converged after %n iteration(s).</source>
        <translation>
            <numerusform>经 %n 次迭代后收敛。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stopped after %n iteration(s).</source>
        <translation>
            <numerusform>经 %n 次迭代后停止。</numerusform>
        </translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>%1 (stopped)</source>
        <translation>%1（已停止）</translation>
    </message>
</context>
<context>
    <name>mvt::ui::OptimiserPane</name>
    <message>
        <source>Most maximise the predicted information, for the pulses chosen under Goal. Robust guards the worst corner of the tolerances. Bias-aware adds the measured bias of the paper&apos;s estimator, and minimax guards the worst energy. Measured minimises the cross-validated error of your estimator.</source>
        <translation>多数准则针对“设计目标”中所选的脉冲，使预测的信息量最大。“稳健”防范容差范围内的最差角点。“偏差感知”计入论文估计器的实测偏差，“极小极大”防范表现最差的能量。“实测”使所选估计器的交叉验证误差最小。</translation>
    </message>
    <message>
        <source>The global solver proves how near its ladder is to the best. The recipe finds a local optimum.</source>
        <translation>全局求解器可证明其阈值组与最优解的接近程度。论文方法求得的是局部最优解。</translation>
    </message>
    <message>
        <source>N = </source>
        <translation>N = </translation>
    </message>
    <message>
        <source>The number of thresholds, locked ones included.</source>
        <translation>阈值个数，包括已锁定的阈值。</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>准则</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>求解器</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Run adds a new ladder, keeping the active one&apos;s locked thresholds.</source>
        <translation>“运行”会添加一个新阈值组，并保留当前阈值组中已锁定的阈值。</translation>
    </message>
    <message>
        <source>Optimisers need analysed pulses.</source>
        <translation>优化器需要已分析的脉冲。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Pane</name>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Locate the data…</source>
        <translation>定位数据…</translation>
    </message>
    <message>
        <source>Open recorded pulses…</source>
        <translation>打开记录的脉冲…</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Plot</name>
    <message>
        <source>Plot of %1 against %2</source>
        <translation>%1 随 %2 变化的图</translation>
    </message>
    <message>
        <source>Curve %1</source>
        <translation>曲线 %1</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ProfileForm</name>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>No DAC</source>
        <translation>无 DAC</translation>
    </message>
    <message>
        <source>%1, as it is set</source>
        <translation>%1（当前设置）</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>与记录一致</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>正极性</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>负极性</translation>
    </message>
    <message>
        <source>Which way the pulses point at the comparators.</source>
        <translation>脉冲在比较器处的极性。</translation>
    </message>
    <message>
        <source>Decides the words that initialise the DAC.</source>
        <translation>决定用于初始化 DAC 的字。</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>硬件配置(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>基准源(&amp;R)</translation>
    </message>
    <message>
        <source>Pu&amp;lses</source>
        <translation>脉冲极性(&amp;L)</translation>
    </message>
    <message>
        <source>Full s&amp;cale</source>
        <translation>满量程(&amp;C)</translation>
    </message>
    <message>
        <source>The DAC&apos;s span, such as 2.5 V.</source>
        <translation>DAC 的输出范围，如 2.5 V。</translation>
    </message>
    <message>
        <source>&amp;Bits</source>
        <translation>位数(&amp;B)</translation>
    </message>
    <message>
        <source>Can be changed only for a DAC without an SPI frame.</source>
        <translation>仅当 DAC 没有 SPI 帧时才可更改。</translation>
    </message>
    <message>
        <source>&amp;Gain</source>
        <translation>增益(&amp;G)</translation>
    </message>
    <message>
        <source>From where the pulses were recorded to the comparators.</source>
        <translation>从脉冲记录点到比较器的增益。</translation>
    </message>
    <message>
        <source>&amp;Offset</source>
        <translation>偏置(&amp;O)</translation>
    </message>
    <message>
        <source>The DAC voltage that matches a recorded level of zero.</source>
        <translation>与记录中的零电平对应的 DAC 电压。</translation>
    </message>
    <message>
        <source>Channel &amp;map</source>
        <translation>通道映射(&amp;M)</translation>
    </message>
    <message>
        <source>The DAC channel of each threshold, from 0: 7, 6, 5, 4.</source>
        <translation>各阈值对应的 DAC 通道，从 0 开始编号：7, 6, 5, 4。</translation>
    </message>
    <message>
        <source>Comp&amp;arator offsets</source>
        <translation>比较器失调(&amp;A)</translation>
    </message>
    <message>
        <source>Added to each threshold&apos;s DAC voltage: 1.5 mV, -2 mV.</source>
        <translation>叠加到各阈值的 DAC 电压上：1.5 mV, -2 mV。</translation>
    </message>
    <message>
        <source>T&amp;DC step</source>
        <translation>TDC 步长(&amp;D)</translation>
    </message>
    <message>
        <source>Such as 10 ps. Leave it empty for exact times.</source>
        <translation>如 10 ps。留空则使用精确时刻。</translation>
    </message>
    <message>
        <source>&amp;Inputs to a DAC</source>
        <translation>每片 DAC 输入数(&amp;I)</translation>
    </message>
    <message>
        <source>Detector channels that share one chip.</source>
        <translation>共用一片芯片的探测器通道数。</translation>
    </message>
    <message>
        <source>TRB c&amp;hains</source>
        <translation>TRB 链(&amp;H)</translation>
    </message>
    <message>
        <source>For a .db file, as BOARD:CHAIN:LENGTH: f300:1:4, f301:1:4.</source>
        <translation>用于 .db 文件，格式为 BOARD:CHAIN:LENGTH，如 f300:1:4, f301:1:4。</translation>
    </message>
    <message>
        <source>By the full scale</source>
        <translation>由满量程决定</translation>
    </message>
    <message>
        <source>Open a hardware profile</source>
        <translation>打开硬件配置</translation>
    </message>
    <message>
        <source>Hardware profiles (*.json)</source>
        <translation>硬件配置 (*.json)</translation>
    </message>
    <message>
        <source>Save the hardware profile</source>
        <translation>保存硬件配置</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ProjectDialogs</name>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Save the changes to this project first?</source>
        <translation>是否先保存对此项目的更改？</translation>
    </message>
    <message>
        <source>Projects (*.mvt)</source>
        <translation>项目 (*.mvt)</translation>
    </message>
    <message>
        <source>Projects and waveform files (%1)</source>
        <translation>项目和波形文件 (%1)</translation>
    </message>
    <message>
        <source>Open a project or recorded pulses</source>
        <translation>打开项目或已记录的脉冲</translation>
    </message>
    <message>
        <source>Open a folder of recorded pulses</source>
        <translation>打开已记录脉冲所在的文件夹</translation>
    </message>
    <message>
        <source>A project cannot be opened together with other files. Open it alone.</source>
        <translation>项目不能与其他文件一起打开。请单独打开。</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Where is %1 now?</source>
        <translation>%1 现在位于何处？</translation>
    </message>
    <message>
        <source>Write a report</source>
        <translation>生成报告</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>替换</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ProjectStore</name>
    <message>
        <source>%1 was not opened, because the work here was edited meanwhile. Open it again.</source>
        <translation>由于当前工作在此期间被编辑，%1 未能打开。请重新打开。</translation>
    </message>
    <message>
        <source>Reload the data</source>
        <translation>重新加载数据</translation>
    </message>
    <message>
        <source>%1 has been changed by another program since it was opened here.</source>
        <translation>%1 在此处打开之后已被其他程序修改。</translation>
    </message>
    <message>
        <source>%1 was made with other data than is open now.</source>
        <translation>%1 所用的数据与当前打开的数据不同。</translation>
    </message>
    <message>
        <source>The project was saved without an estimator for its active ladder. To train one takes the data, and settings that allow an analysis.</source>
        <translation>项目已保存，但不含所选阈值组的估计器。训练估计器需要数据，以及能够完成分析的设置。</translation>
    </message>
    <message>
        <source>On the board</source>
        <translation>电路板所用</translation>
    </message>
    <message>
        <source>As saved</source>
        <translation>保存时的阈值组</translation>
    </message>
</context>
<context>
    <name>mvt::ui::PulsePicker</name>
    <message>
        <source>The record&apos;s number in the data set, counted from 0.</source>
        <translation>记录在数据集中的序号，从 0 开始。</translation>
    </message>
    <message>
        <source>Record number</source>
        <translation>记录序号</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
</context>
<context>
    <name>mvt::ui::RankingPlot</name>
    <message>
        <source>The error on held-out pulses, with its 95% interval. The recommendation is chosen on the training pulses, so another ladder may come out ahead by chance.</source>
        <translation>留出脉冲上的误差及其 95% 区间。推荐是在训练脉冲上选出的，因此其他阈值组可能偶然领先。</translation>
    </message>
    <message>
        <source>68% within</source>
        <translation>68% 误差限</translation>
    </message>
</context>
<context>
    <name>mvt::ui::RatePlot</name>
    <message>
        <source>Count rate (kHz)</source>
        <translation>计数率 (kHz)</translation>
    </message>
    <message>
        <source>Lost (%)</source>
        <translation>丢失 (%)</translation>
    </message>
    <message>
        <source>68% within</source>
        <translation>68% 误差限</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>丢失</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ReadoutRows</name>
    <message>
        <source>%1 does not fit the board. %2</source>
        <translation>%1 不适用于该板卡。%2</translation>
    </message>
    <message>
        <source>D-efficiency is over 100% because this ladder leaves the D-optimal one&apos;s limits.</source>
        <translation>此阈值组超出了 D 最优阈值组的限制范围，所以 D 效率高于 100%。</translation>
    </message>
    <message>
        <source>Predicted, for the typical pulse</source>
        <translation>预测（典型脉冲）</translation>
    </message>
    <message>
        <source>Predicted (Cramér-Rao bound)</source>
        <translation>预测（Cramér-Rao 下界）</translation>
    </message>
    <message>
        <source>The best that an unbiased estimator could do if the model held.</source>
        <translation>模型成立时，无偏估计器所能达到的最佳结果。</translation>
    </message>
    <message>
        <source>Known shape</source>
        <translation>已知形状</translation>
    </message>
    <message>
        <source>The least sigma of the target if every pulse had the typical shape and baseline. Lower is better.</source>
        <translation>若每个脉冲都具有典型的形状和基线，目标量可达到的最小标准差。越低越好。</translation>
    </message>
    <message>
        <source>Any shape</source>
        <translation>任意形状</translation>
    </message>
    <message>
        <source>As held fixed</source>
        <translation>按固定设置</translation>
    </message>
    <message>
        <source>The least sigma of the target if each pulse&apos;s shape and baseline must be fitted too, but for those held fixed under Goal. Lower is better.</source>
        <translation>若还须拟合每个脉冲的形状和基线（“设计目标”中固定的除外），目标量可达到的最小标准差。越低越好。</translation>
    </message>
    <message>
        <source>Over all bins</source>
        <translation>全部区间</translation>
    </message>
    <message>
        <source>The bound on the target over the population: on average or in the worst bin, as chosen under Goal.</source>
        <translation>目标量在脉冲总体上的下界：按“设计目标”中的选择，取平均值或最差分箱的值。</translation>
    </message>
    <message>
        <source>D-efficiency</source>
        <translation>D 效率</translation>
    </message>
    <message>
        <source>Information on all parameters, relative to the automatic D-optimal ladder. Higher is better for a fit of them all, but says little about one target.</source>
        <translation>相对于自动 D 最优阈值组，对全部参数的信息量。对拟合全部参数而言越高越好，但对单个目标量意义不大。</translation>
    </message>
    <message>
        <source>The least standard deviation of this estimate, with the other parameters unknown unless held fixed. Lower is better.</source>
        <translation>此估计的最小标准差；其他参数除已固定的以外均视为未知。越低越好。</translation>
    </message>
    <message>
        <source>Bound on each parameter</source>
        <translation>各参数的下界</translation>
    </message>
    <message>
        <source>log det</source>
        <translation>log det</translation>
    </message>
    <message>
        <source>The logarithm of the determinant of the information matrix. Higher is better.</source>
        <translation>信息矩阵行列式的对数。越高越好。</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件数</translation>
    </message>
    <message>
        <source>The condition number of the information matrix. Lower is better.</source>
        <translation>信息矩阵的条件数。越低越好。</translation>
    </message>
    <message>
        <source>Rounding to steps of %1</source>
        <translation>按 %1 的步长取整</translation>
    </message>
    <message>
        <source>Every figure above is for the levels that the DAC really gives.</source>
        <translation>以上各项数值均对应 DAC 实际给出的电平。</translation>
    </message>
    <message>
        <source>Largest shift</source>
        <translation>最大偏移</translation>
    </message>
    <message>
        <source>Of a level, from where it was designed or typed. Lower is better.</source>
        <translation>电平相对于设计值或输入值的偏移。越低越好。</translation>
    </message>
    <message>
        <source>Efficiency change</source>
        <translation>效率变化</translation>
    </message>
    <message>
        <source>Of the D-efficiency, by rounding. Negative is a loss.</source>
        <translation>取整引起的 D 效率变化。负值表示损失。</translation>
    </message>
    <message>
        <source>Sigma change</source>
        <translation>标准差变化</translation>
    </message>
    <message>
        <source>Of the bound on the target, by rounding. Positive is a loss.</source>
        <translation>取整引起的目标量下界变化。正值表示损失。</translation>
    </message>
    <message>
        <source>Not measured: no recorded pulses</source>
        <translation>未实测：没有已记录的脉冲</translation>
    </message>
    <message>
        <source>As measured when the project was saved with its data.</source>
        <translation>项目连同其数据保存时的实测结果。</translation>
    </message>
    <message>
        <source>Saved %1, before calibration</source>
        <translation>已保存的%1（校准前）</translation>
    </message>
    <message>
        <source>Saved %1: %2</source>
        <translation>已保存的%1：%2</translation>
    </message>
    <message>
        <source>68% within</source>
        <translation>68% 误差限</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>Sigma</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>On the median board: 68% within</source>
        <translation>中位电路板：68% 以内</translation>
    </message>
    <message>
        <source>Measured on held-out pulses, over boards drawn from the front end. The other figures are for ideal comparators.</source>
        <translation>在留出脉冲上、对按前端抽取的电路板测得。其他数值针对理想比较器。</translation>
    </message>
    <message>
        <source>Uncalibrated</source>
        <translation>未校准</translation>
    </message>
    <message>
        <source>With an estimator that is trained over drawn boards. Lower is better.</source>
        <translation>使用在抽取的电路板上训练的估计器。越低越好。</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>After each board is calibrated on its own events. It is measured for the active ladder, when a drag ends.</source>
        <translation>每块电路板用其自身的事件校准之后。拖动结束时针对当前阈值组测量。</translation>
    </message>
    <message numerus="yes">
        <source>Against %1, on %n held-out pulse(s).</source>
        <translation>
            <numerusform>以%1为参照，基于 %n 个留出脉冲。</numerusform>
        </translation>
    </message>
    <message>
        <source>Measured %1: %2</source>
        <translation>实测%1：%2</translation>
    </message>
    <message>
        <source>The size of error that 68% of the pulses stay under; no answer is a miss. Lower is better.</source>
        <translation>68% 的脉冲不超过的误差大小；无结果计为未达到。越低越好。</translation>
    </message>
    <message>
        <source>The median error. Nearer zero is better.</source>
        <translation>误差的中位数。越接近零越好。</translation>
    </message>
    <message>
        <source>The standard deviation of the error, without outliers and failures. Lower is better.</source>
        <translation>误差的标准差，不含离群值和失败。越低越好。</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>有解</translation>
    </message>
    <message>
        <source>The share of the window&apos;s pulses that get an answer. Higher is better.</source>
        <translation>能窗内得到结果的脉冲所占比例。越高越好。</translation>
    </message>
    <message>
        <source>Measured %1</source>
        <translation>实测%1</translation>
    </message>
    <message>
        <source>Within 5%</source>
        <translation>5% 以内</translation>
    </message>
    <message>
        <source>The share of pulses with an error under 5%; no answer is a miss. Higher is better.</source>
        <translation>误差小于 5% 的脉冲占比；无解计为未达标。越高越好。</translation>
    </message>
    <message>
        <source>Measured A: %1</source>
        <translation>实测 A：%1</translation>
    </message>
    <message>
        <source>Bias of A</source>
        <translation>A 的偏差</translation>
    </message>
    <message>
        <source>The median error of the paper&apos;s estimator, which the bound leaves out. Nearer zero is better.</source>
        <translation>论文估计器的误差中位数，下界未计入此项。越接近零越好。</translation>
    </message>
    <message>
        <source>Sigma of A</source>
        <translation>A 的标准差</translation>
    </message>
    <message>
        <source>Its standard deviation, to compare with the bound on A. Lower is better.</source>
        <translation>其标准差，可与 A 的下界比较。越低越好。</translation>
    </message>
    <message>
        <source>The estimator has learnt these pulses, so it can beat a bound that knows only their model.</source>
        <translation>估计器已学习了这些脉冲，因此可以优于只知道其模型的下界。</translation>
    </message>
    <message>
        <source>%1 has no bound for any shape: %2</source>
        <translation>%1 没有任意形状的下界：%2</translation>
    </message>
    <message>
        <source>%1 (Judged with the ladder &quot;Uniform&quot;.)</source>
        <translation>%1（以阈值组“均匀”判断。）</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ReadoutsPane</name>
    <message>
        <source>Readouts</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Predicted and measured errors appear once pulses are analysed.</source>
        <translation>分析脉冲后将显示预测误差和实测误差。</translation>
    </message>
    <message>
        <source>A mark that points up says that the active ladder is the better, and one that points down the worse. It is hollow if chance could give the difference.</source>
        <translation>向上的标记表示当前阈值组更好，向下表示更差。若差异可能出于偶然，标记为空心。</translation>
    </message>
    <message>
        <source>All parameters</source>
        <translation>全部参数</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Recommendation</name>
    <message>
        <source>Use the study&apos;s ladder and estimator</source>
        <translation>使用评估得出的阈值组和估计器</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ReconstructPane</name>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>Reconstruct</source>
        <translation>重建</translation>
    </message>
    <message>
        <source>Save estimates…</source>
        <translation>保存估计值…</translation>
    </message>
    <message>
        <source>Active ladder and estimator</source>
        <translation>当前阈值组和估计器</translation>
    </message>
    <message>
        <source>Project file</source>
        <translation>项目文件</translation>
    </message>
    <message>
        <source>Typed ladder only</source>
        <translation>仅用输入的阈值组</translation>
    </message>
    <message>
        <source>Where the estimator comes from</source>
        <translation>估计器的来源</translation>
    </message>
    <message>
        <source>The project file or the typed ladder</source>
        <translation>项目文件或输入的阈值组</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Projects (*.mvt)</source>
        <translation>项目 (*.mvt)</translation>
    </message>
    <message>
        <source>Save the estimates</source>
        <translation>保存估计值</translation>
    </message>
    <message>
        <source>Choose a table and where the estimator comes from, then press Reconstruct.</source>
        <translation>选择表格和估计器的来源，然后点击“重建”。</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation>
            <numerusform>%n 个事件</numerusform>
        </translation>
    </message>
    <message>
        <source>The estimator was trained on simulated data.</source>
        <translation>该估计器是用仿真数据训练的。</translation>
    </message>
    <message numerus="yes">
        <source>All %n channel(s)</source>
        <translation>
            <numerusform>全部 %n 个通道</numerusform>
        </translation>
    </message>
    <message>
        <source>A project that was saved with its pulses</source>
        <translation>连同脉冲一起保存的项目</translation>
    </message>
    <message>
        <source>The board&apos;s corrections were applied.</source>
        <translation>已应用电路板的校正值。</translation>
    </message>
    <message>
        <source>No temporary folder can be made: %1</source>
        <translation>无法创建临时文件夹：%1</translation>
    </message>
    <message>
        <source>The shape fitted to the table has %1.</source>
        <translation>对表格拟合出的形状为：%1。</translation>
    </message>
    <message>
        <source>With no table yet, ideal comparators can digitise the open pulses.</source>
        <translation>还没有表格时，可用理想比较器对已打开的脉冲进行数字化。</translation>
    </message>
    <message>
        <source>Try it on the open pulses</source>
        <translation>用已打开的脉冲试一试</translation>
    </message>
</context>
<context>
    <name>mvt::ui::RecordPlot</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Full-waveform fit</source>
        <translation>全波形拟合</translation>
    </message>
    <message>
        <source>From the crossings</source>
        <translation>由过阈点重建</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>过阈点</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
</context>
<context>
    <name>mvt::ui::Recovery</name>
    <message>
        <source>Unsaved work cannot be kept for recovery, so save it often. %1</source>
        <translation>无法保留未保存的工作以供恢复，请经常保存。%1</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ResidualPlot</name>
    <message>
        <source>Single pulses</source>
        <translation>单个脉冲</translation>
    </message>
    <message>
        <source>± one sigma</source>
        <translation>± 1 倍标准差</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Time from the onset</source>
        <translation>距起始时刻的时间</translation>
    </message>
    <message>
        <source>Record − fit</source>
        <translation>记录 − 拟合</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ResultPane</name>
    <message>
        <source>Export for a DAC</source>
        <translation>为 DAC 导出</translation>
    </message>
    <message>
        <source>Full table</source>
        <translation>完整表格</translation>
    </message>
    <message>
        <source>Every ladder with every estimator, and all that the study found.</source>
        <translation>每个阈值组与每个估计器的组合，以及评估的全部发现。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Write the active ladder for the hardware.</source>
        <translation>导出当前阈值组供硬件使用。</translation>
    </message>
    <message>
        <source>Design for all pulses</source>
        <translation>针对全部脉冲设计</translation>
    </message>
    <message>
        <source>Try typical comparators</source>
        <translation>试用典型比较器</translation>
    </message>
    <message>
        <source>Use the uniform ladder</source>
        <translation>使用均匀阈值组</translation>
    </message>
    <message>
        <source>Trying every ladder on the training pulses…</source>
        <translation>正在训练脉冲上尝试各个阈值组…</translation>
    </message>
    <message>
        <source>The estimator is &quot;%1&quot;.</source>
        <translation>估计器为“%1”。</translation>
    </message>
    <message>
        <source>As measured when the project was saved with its data.</source>
        <translation>项目连同其数据保存时的实测结果。</translation>
    </message>
    <message>
        <source>The pulses are simulated.</source>
        <translation>这些脉冲是模拟的。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::RhoMapPlot</name>
    <message>
        <source>Pulses</source>
        <translation>脉冲数</translation>
    </message>
    <message>
        <source>Click a cell to see its pulses.</source>
        <translation>点击单元格可查看其中的脉冲。</translation>
    </message>
    <message>
        <source>Fitted A</source>
        <translation>拟合的 A</translation>
    </message>
    <message>
        <source>log₁₀ ρ</source>
        <translation>log₁₀ ρ</translation>
    </message>
</context>
<context>
    <name>mvt::ui::RhoPlot</name>
    <message>
        <source>Pulses</source>
        <translation>脉冲数</translation>
    </message>
    <message>
        <source>Click a bin to see its pulses.</source>
        <translation>点击分箱可查看其中的脉冲。</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Noise alone</source>
        <translation>仅噪声</translation>
    </message>
    <message>
        <source>ρ = (bias of A / bound on A)²</source>
        <translation>ρ =（A 的偏差 / A 的下界）²</translation>
    </message>
</context>
<context>
    <name>mvt::ui::RobustnessPane</name>
    <message>
        <source>Design a robust ladder</source>
        <translation>设计稳健阈值组</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>最坏情况</translation>
    </message>
    <message>
        <source>Fragility</source>
        <translation>脆弱度</translation>
    </message>
    <message>
        <source>Hessian</source>
        <translation>Hessian 矩阵</translation>
    </message>
    <message>
        <source>Simulated boards</source>
        <translation>仿真板卡数</translation>
    </message>
    <message>
        <source>Add the ladder with the least bound on the target in the worst corner of the tolerances.</source>
        <translation>添加在容差范围的最差角点上使目标量下界最小的阈值组。</translation>
    </message>
    <message>
        <source>Offsets and gain drift</source>
        <translation>失调与增益漂移</translation>
    </message>
    <message>
        <source>Tolerances (±)</source>
        <translation>容差（±）</translation>
    </message>
    <message>
        <source>How far the parameter may stray, as a value or in per cent. Preset to the spread of the fits.</source>
        <translation>参数可能偏离的范围，以数值或百分比表示。预设为拟合结果的离散程度。</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>失调</translation>
    </message>
    <message>
        <source>Of each comparator, as a level or in per cent of the pulse&apos;s height.</source>
        <translation>每个比较器的失调，以电平或脉冲高度的百分比表示。</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>The drift of the front end&apos;s gain since the calibration.</source>
        <translation>前端增益自校准以来的漂移。</translation>
    </message>
    <message>
        <source>%1 gives no bound on the target whose robustness could be judged.</source>
        <translation>%1 给不出目标量的下界，无法评判其稳健性。</translation>
    </message>
    <message>
        <source>Offsets and drift (sigma)</source>
        <translation>失调与漂移（标准差）</translation>
    </message>
</context>
<context>
    <name>mvt::ui::SettingsForm</name>
    <message>
        <source>Change %1</source>
        <translation>更改 %1</translation>
    </message>
    <message>
        <source>Type a value to override it; empty the field to go back.</source>
        <translation>输入数值即可覆盖；清空则恢复原值。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>mvt::ui::SizingPane</name>
    <message>
        <source>Sweep</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Use this design</source>
        <translation>使用此设计</translation>
    </message>
    <message>
        <source>Sizing</source>
        <translation>选型</translation>
    </message>
    <message>
        <source>Best available</source>
        <translation>最佳可用</translation>
    </message>
    <message>
        <source>How each ladder is designed. The best available is the measured one, or without recorded pulses the one for the target.</source>
        <translation>各阈值组的设计方式。“最佳可用”指实测准则；没有已记录的脉冲时，则指针对目标量的准则。</translation>
    </message>
    <message>
        <source>e.g. 2%</source>
        <translation>例如 2%</translation>
    </message>
    <message>
        <source>The error that 68% of the pulses must stay under: per cent, or a duration for the time.</source>
        <translation>68% 的脉冲不得超过的误差：以百分比表示，目标量为时间时则用时长。</translation>
    </message>
    <message>
        <source>N from</source>
        <translation>N 从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>TDC steps</source>
        <translation>TDC 步长</translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation>阈值组</translation>
    </message>
    <message>
        <source>The most comparators to try</source>
        <translation>要尝试的最大比较器个数</translation>
    </message>
    <message>
        <source>Required error</source>
        <translation>误差要求</translation>
    </message>
    <message>
        <source>Use the smallest design</source>
        <translation>使用最小设计</translation>
    </message>
    <message>
        <source>Smallest, N = %1</source>
        <translation>最小设计，N = %1</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Type the error you need, to find the smallest design that meets it.</source>
        <translation>输入所需的误差，以找出满足要求的最小设计。</translation>
    </message>
    <message>
        <source>How many comparators are enough, and how fine a TDC?</source>
        <translation>需要多少个比较器，TDC 需要多精细？</translation>
    </message>
    <message>
        <source>Try each number with each TDC</source>
        <translation>尝试各种数量与各种 TDC</translation>
    </message>
</context>
<context>
    <name>mvt::ui::SizingPlot</name>
    <message>
        <source>Comparators</source>
        <translation>比较器个数</translation>
    </message>
    <message>
        <source>TDC step %1</source>
        <translation>TDC 步长 %1</translation>
    </message>
    <message>
        <source>Error: measured solid, bound dashed</source>
        <translation>误差：实线为实测，虚线为下界</translation>
    </message>
    <message>
        <source>Bound on the error</source>
        <translation>误差下界</translation>
    </message>
</context>
<context>
    <name>mvt::ui::SpectraPlot</name>
    <message>
        <source>Every held-out pulse, in the window or not.</source>
        <translation>全部留出脉冲，无论是否在能窗内。</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>脉冲数</translation>
    </message>
</context>
<context>
    <name>mvt::ui::SpectrumPane</name>
    <message>
        <source>Peaks</source>
        <translation>峰高</translation>
    </message>
    <message>
        <source>All pulses</source>
        <translation>全部脉冲</translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation>对数坐标</translation>
    </message>
    <message>
        <source>What the spectrum sorts pulses by</source>
        <translation>能谱按哪个量统计脉冲</translation>
    </message>
    <message>
        <source>The window&apos;s lower end</source>
        <translation>能窗下限</translation>
    </message>
    <message>
        <source>The window&apos;s upper end</source>
        <translation>能窗上限</translation>
    </message>
    <message>
        <source>%1 in keV, once the spectrum is calibrated</source>
        <translation>%1，以 keV 为单位，能谱刻度后可用</translation>
    </message>
    <message>
        <source>Window from</source>
        <translation>能窗从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>or from</source>
        <translation>或从</translation>
    </message>
    <message>
        <source>Change window</source>
        <translation>更改能窗</translation>
    </message>
    <message>
        <source>The window&apos;s lower end must be below its upper end. Change the other end first.</source>
        <translation>能窗下限必须低于上限。请先更改另一端。</translation>
    </message>
    <message>
        <source>Drag its ends to change it.</source>
        <translation>拖动能窗两端可调整。</translation>
    </message>
    <message numerus="yes">
        <source>The window holds %1 of %n usable pulse(s).</source>
        <translation>
            <numerusform>%n 个可用脉冲中有 %1 个位于能窗内。</numerusform>
        </translation>
    </message>
    <message>
        <source>Photopeak</source>
        <translation>全能峰</translation>
    </message>
    <message>
        <source>Takes ±10% around a narrow line, and 1.5 times the FWHM of a broad peak.</source>
        <translation>窄峰取峰位的 ±10%，宽峰取其半高宽的 1.5 倍。</translation>
    </message>
    <message>
        <source>What the window chooses pulses by: their highest sample, or their area in the gate</source>
        <translation>能窗筛选脉冲的依据：最高采样点，或积分门内的面积</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>能窗</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>It lies on the other axis; its pulses are coloured here.</source>
        <translation>能窗位于另一坐标轴上；其中的脉冲在此以彩色显示。</translation>
    </message>
    <message>
        <source>The training pulses put the photopeak at %1.</source>
        <translation>由训练脉冲得到的全能峰位于 %1。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::SpectrumPlot</name>
    <message>
        <source>All pulses</source>
        <translation>全部脉冲</translation>
    </message>
    <message>
        <source>In the window</source>
        <translation>能窗内</translation>
    </message>
    <message>
        <source>Fitted peaks</source>
        <translation>拟合峰</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>能量</translation>
    </message>
    <message>
        <source>Pulses per %1</source>
        <translation>每 %1 的脉冲数</translation>
    </message>
    <message>
        <source>Highest sample of the pulse</source>
        <translation>脉冲的最高采样点</translation>
    </message>
    <message>
        <source>Area in the gate</source>
        <translation>积分门内的面积</translation>
    </message>
</context>
<context>
    <name>mvt::ui::StartPage</name>
    <message>
        <source>MVT Workbench</source>
        <translation>MVT Workbench</translation>
    </message>
    <message>
        <source>Choose comparator thresholds, and see their error measured on your own recorded pulses.</source>
        <translation>选择比较器阈值，并查看在您自己记录的脉冲上实测的误差。</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation>保存过的项目将列在此处。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::StepViews</name>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Views of this step</source>
        <translation>此步骤的视图</translation>
    </message>
</context>
<context>
    <name>mvt::ui::TablePicker</name>
    <message>
        <source>A board&apos;s crossing table or hit list</source>
        <translation>电路板的过阈时间表或击中列表</translation>
    </message>
    <message>
        <source>A hit list&apos;s map of TDC channels, if it needs one</source>
        <translation>击中列表的 TDC 通道映射表（如果需要）</translation>
    </message>
    <message>
        <source>Times as the table says</source>
        <translation>时间单位按表格所述</translation>
    </message>
    <message>
        <source>The crossing table</source>
        <translation>过阈时间表</translation>
    </message>
    <message>
        <source>The unit of its times</source>
        <translation>其时间的单位</translation>
    </message>
    <message>
        <source>A table with the columns channel, input and threshold</source>
        <translation>含 channel、input 和 threshold 列的表格</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>Open a crossing table</source>
        <translation>打开过阈时间表</translation>
    </message>
    <message>
        <source>Open a map of TDC channels</source>
        <translation>打开 TDC 通道映射表</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.tsv *.h5 *.root);;All files (*)</source>
        <translation>表格 (*.csv *.txt *.tsv *.h5 *.root);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ThresholdModel</name>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>DAC code</source>
        <translation>DAC 码值</translation>
    </message>
    <message>
        <source>Reached by</source>
        <translation>过阈占比</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>信息量</translation>
    </message>
    <message>
        <source>Info. on %1</source>
        <translation>%1信息量</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Double-click to type a level.</source>
        <translation>双击可输入电平。</translation>
    </message>
    <message>
        <source>A locked threshold is moved by neither the mouse nor an optimiser.</source>
        <translation>鼠标和优化器都不会移动已锁定的阈值。</translation>
    </message>
    <message>
        <source>What the DAC is set to; a dash if it cannot give this level.</source>
        <translation>DAC 的设定值；无法给出此电平时显示短横线。</translation>
    </message>
    <message>
        <source>The share of the pulses in the window that reach this level.</source>
        <translation>能窗内达到此电平的脉冲占比。</translation>
    </message>
    <message>
        <source>This threshold&apos;s share of the information on all parameters together.</source>
        <translation>此阈值在全部参数的总体信息量中所占的比例。</translation>
    </message>
    <message>
        <source>This threshold&apos;s share of the information on the target.</source>
        <translation>此阈值在目标量的信息量中所占的比例。</translation>
    </message>
    <message>
        <source>What is wrong with this level, if anything.</source>
        <translation>此电平存在的问题（如有）。</translation>
    </message>
</context>
<context>
    <name>mvt::ui::TracesPlot</name>
    <message>
        <source>Time from the onset</source>
        <translation>距起始时刻的时间</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
</context>
<context>
    <name>mvt::ui::ValidatePane</name>
    <message>
        <source>Errors on held-out pulses</source>
        <translation>留出脉冲上的误差</translation>
    </message>
    <message>
        <source>Next worst</source>
        <translation>下一个最差</translation>
    </message>
    <message>
        <source>Steps through the held-out pulses from the largest error down.</source>
        <translation>按误差从大到小逐个查看留出脉冲。</translation>
    </message>
    <message>
        <source>Error: A %1, charge %2, time %3</source>
        <translation>误差：A %1，电荷 %2，时间 %3</translation>
    </message>
    <message>
        <source>No answer: %1.</source>
        <translation>无解：%1。</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>有解</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Sigma</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Within 5%</source>
        <translation>5% 以内</translation>
    </message>
    <message>
        <source>Against %1, on pulses that trained nothing. Sigma leaves out outliers and failures; elsewhere a pulse without an answer counts as a miss. ± is half the 95% interval.</source>
        <translation>以%1为参照，基于未参与训练的脉冲。标准差不含离群值和失败；其余各项中，无结果的脉冲计为未达到。± 为 95% 区间的半宽。</translation>
    </message>
    <message>
        <source>68% within</source>
        <translation>68% 误差限</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>常数</translation>
    </message>
    <message>
        <source>Fit&apos;s bound</source>
        <translation>拟合下界</translation>
    </message>
</context>
<context>
    <name>mvt::ui::WaveformsPane</name>
    <message>
        <source>Pulse families</source>
        <translation>脉冲模型</translation>
    </message>
    <message>
        <source>All records</source>
        <translation>所有记录</translation>
    </message>
    <message>
        <source>In the window</source>
        <translation>能窗内</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>已剔除</translation>
    </message>
    <message>
        <source>Which records to step through</source>
        <translation>要逐条查看哪些记录</translation>
    </message>
    <message numerus="yes">
        <source>%n picked</source>
        <translation>
            <numerusform>已选 %n 条</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no such record. Choose &quot;All records&quot;.</source>
        <translation>没有这样的记录。请选择“所有记录”。</translation>
    </message>
    <message>
        <source>Usable.</source>
        <translation>可用。</translation>
    </message>
    <message>
        <source>Set aside: %1.</source>
        <translation>已剔除：%1。</translation>
    </message>
    <message>
        <source>Shown turned upright.</source>
        <translation>已翻转为正向显示。</translation>
    </message>
    <message>
        <source>What pulses are measured against</source>
        <translation>脉冲的参考</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>积分门</translation>
    </message>
    <message>
        <source>Only the triggering pulse is used, from %1 to %2.</source>
        <translation>仅使用触发脉冲，范围为 %1 至 %2。</translation>
    </message>
</context>
<context>
    <name>table</name>
    <message>
        <source>Copy the selection</source>
        <translation>复制所选内容</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>复制整个表格</translation>
    </message>
</context>
</TS>
