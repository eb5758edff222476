#include "dsp/binaural/sofa.hpp"

#ifdef ORBITA_HAS_MYSOFA

#include "dsp/binaural/hdf5/unpack.hpp"
#include "dsp/binaural/head_resampler.hpp"
#include "dsp/binaural/selection.hpp"
#include "dsp/binaural/sofa_refusal.hpp"
#include "dsp/binaural/sofa_variables.hpp"

#include <cmath>
#include <filesystem>
#include <fstream>
#include <new>

namespace orbita {
namespace {

namespace fs = std::filesystem;

std::string bytesOf(const fs::path& path) {
    std::error_code failure;
    const fs::file_type type = fs::status(path, failure).type();
    if (type == fs::file_type::not_found)
        throw SofaRefusal(SofaError::missing, "is missing: there is no such file.");
    if (type == fs::file_type::directory)
        throw SofaRefusal(SofaError::folder, "is a folder. Give the path of a SOFA file in it.");
    if (failure)
        throw SofaRefusal(SofaError::unreadable, "cannot be read: " + failure.message() + ".");
    // Opening a pipe could wait for ever.
    if (type != fs::file_type::regular)
        throw SofaRefusal(SofaError::unreadable, "cannot be read: it is a device or a pipe.");
    const std::uintmax_t size = fs::file_size(path);
    if (size > kMaxSofaMegabytes << 20U) {
        throw SofaRefusal(SofaError::tooLarge, "is too large: a SOFA file may have " +
                                                   std::to_string(kMaxSofaMegabytes) +
                                                   " MB at most.");
    }
    std::string bytes(size, 0);
    std::ifstream file(path, std::ios::binary);
    if (!file.read(bytes.data(), static_cast<std::streamsize>(size)))
        throw SofaRefusal(SofaError::unreadable, "cannot be read. Check its permissions.");
    return bytes;
}

Measurements measurementsAt(const fs::path& path) {
    std::string bytes = bytesOf(path);
    hdf5::unpack(bytes);
    return loadMeasurements(bytes);
}

SofaResult read(const std::string& path, const std::string& name, double sampleRate) {
    if (std::isnan(sampleRate) || sampleRate < 1000 || sampleRate > 1e6) {
        throw SofaRefusal(SofaError::unsupported,
                          "can be used only at sample rates from 1 kHz to 1 MHz.");
    }
    Measurements measurements = measurementsAt(fs::u8path(path));
    const std::size_t numUnusable = selectMeasurements(measurements);
    auto [head, lost] = resampleHead(measurements, sampleRate);
    std::string warning;
    if (numUnusable > 0) {
        warning = name + " has silence or NaN in " + std::to_string(numUnusable) +
                  " of its measurements. The others are used.";
    }
    if (lost > 0.02) {
        warning += (warning.empty() ? name : " It") + " has long responses. Only their first " +
                   std::to_string(kMaxHeadMilliseconds) + " ms are used.";
    }
    return {std::move(head), SofaError::none, warning};
}

SofaResult readOrRefuse(const std::string& path, double sampleRate) {
    const std::string name = '"' + path + '"';
    try {
        return read(path, name, sampleRate);
    } catch (const SofaRefusal& refusal) {
        return {{}, refusal.error(), name + " " + refusal.what()};
    } catch (const std::bad_alloc&) {
        return {{}, SofaError::noMemory, name + " needs more memory than there is."};
    } catch (const std::exception& failure) {
        return {{}, SofaError::unreadable, name + " cannot be read: " + failure.what() + "."};
    }
}

} // namespace
} // namespace orbita

#else

namespace orbita {
namespace {

SofaResult readOrRefuse(const std::string&, double) {
    return {{},
            SofaError::noLibrary,
            "Orbita was built without libmysofa, which reads heads. Install it (libmysofa-dev on "
            "Debian and Ubuntu) or set MYSOFA_PATH to its source, and build Orbita again."};
}

} // namespace
} // namespace orbita

#endif

orbita::SofaResult orbita::readSofa(const std::string& path, double sampleRate) noexcept {
    try {
        return readOrRefuse(path, sampleRate);
    } catch (...) {
        // This is short enough to need no memory.
        return {{}, SofaError::noMemory, "Out of memory."};
    }
}
