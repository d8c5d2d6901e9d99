#include "mvt/io/refused_formats.hpp"

#include "mvt/io/containers/archive_reader.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <array>

namespace mvt {
namespace {

using namespace std::string_view_literals;

/// A format that a line of Python turns into an array.
struct ConvertibleFormat {
    std::string_view name;
    std::string_view tag;
    std::string_view array;
};

constexpr std::array convertibleFormats{
    ConvertibleFormat{"Parquet", "PAR1\x15", "numpy.stack(pandas.read_parquet(FILE)[COLUMN])"},
    ConvertibleFormat{"Arrow (Feather)", "ARROW1\0\0"sv, "numpy.stack(pandas.read_feather(FILE)[COLUMN])"},
    ConvertibleFormat{"LabVIEW TDMS", "TDSm", "nptdms.TdmsFile.read(FILE)[GROUP][CHANNEL][:]"},
    ConvertibleFormat{"netCDF 3", "CDF\1", "xarray.open_dataset(FILE)[VARIABLE].values"},
    ConvertibleFormat{"netCDF 3", "CDF\2", "xarray.open_dataset(FILE)[VARIABLE].values"},
    ConvertibleFormat{"HDF4", "\x0e\x03\x13\x01", "pyhdf.SD.SD(FILE).select(NAME)[:]"},
    ConvertibleFormat{"FITS", "SIMPLE  =   ", "astropy.io.fits.getdata(FILE)"},
    ConvertibleFormat{"SQLite", "SQLite format 3\0"sv, "pandas.read_sql(QUERY, sqlite3.connect(FILE)).values"}};

Error convertWithPython(std::string_view format, std::string_view array) {
    return {Message("The file is in the format %1, which cannot be read.", format),
            Message("Convert it in Python, as in numpy.save(\"pulses.npy\", %1).", array)};
}

/// Protocols 4 and 5 begin with a frame, and 2 and 3 with a class, a list or a dictionary. All end with a full stop.
bool isPickle(const FileProbe& probe) {
    const std::string_view start = probe.start;
    const bool framed = start.starts_with("\x80\x04\x95") || start.starts_with("\x80\x05\x95");
    const bool plain = start.size() > 2 && start[0] == '\x80' && start[1] >= 2 && start[1] <= 5 &&
                       "c]}("sv.find(start[2]) != std::string_view::npos;
    return (framed || plain) && probe.file.readAtMost(probe.file.size() - 1, 1) == ".";
}

bool isSpreadsheet(std::string_view start) {
    const std::string_view first = firstNameInZip(start);
    return start.starts_with("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1") || first == "mimetype" ||
           first == "[Content_Types].xml" || first.starts_with("xl/") || first.starts_with("docProps/") ||
           first.starts_with("_rels/");
}

} // namespace

std::optional<Error> refusalOfFormat(const FileProbe& probe) {
    const std::string_view start = probe.start;
    for (const ConvertibleFormat& format : convertibleFormats) {
        if (start.starts_with(format.tag)) {
            return convertWithPython(format.name, format.array);
        }
    }
    if (isPickle(probe)) {
        return convertWithPython("pickle", "pandas.read_pickle(FILE)");
    }
    if (firstNameInZip(start).ends_with("/data.pkl")) {
        return convertWithPython("PyTorch", "torch.load(FILE).numpy()");
    }
    if (start.starts_with("RIFF") && start.find("WAVE") == 8) {
        return convertWithPython("WAV", "scipy.io.wavfile.read(FILE)[1]");
    }
    if (isSpreadsheet(start)) {
        return Error(Message("The file is a spreadsheet or another office document."),
                     Message("Save the sheet as CSV."));
    }
    if (start.starts_with("Rar!\x1a\x07")) {
        return Error(Message("The file is a RAR archive, which cannot be read."), Message("Unpack it yourself."));
    }
    if (start.starts_with("version https://git-lfs")) {
        return Error(Message("The file is only Git LFS's pointer to the data."),
                     Message("Fetch the data with git lfs pull."));
    }
    if (lowerCase(probe.path.extension().string()) == ".psdata") {
        return Error(Message("This is PicoScope's own .psdata format, which cannot be read."),
                     Message("Save the waveforms from PicoScope as MATLAB or CSV files."));
    }
    return std::nullopt;
}

} // namespace mvt
