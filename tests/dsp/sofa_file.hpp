#pragma once

#include "dsp/room/vector3.hpp"

#include <spawn.h>
#include <sys/wait.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace orbita::test {

// A folder that is removed with all that is in it.
class Scratch {
public:
    Scratch() : path_((std::filesystem::temp_directory_path() / "orbita-XXXXXX").string()) {
        if (mkdtemp(path_.data()) == nullptr)
            throw std::runtime_error("There is no temporary folder.");
    }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    std::string pathFor(const std::string& name) const { return path_ + "/" + name; }

    std::string write(const std::string& name, const std::string& bytes) const {
        std::ofstream(pathFor(name), std::ios::binary) << bytes;
        return pathFor(name);
    }

private:
    std::string path_;
};

// Spread evenly over the sphere, on a spiral.
inline std::vector<Vector3> spiralOf(int count) {
    std::vector<Vector3> directions;
    for (int i = 0; i < count; ++i) {
        const double z = 1 - (2.0 * i + 1) / count;
        const double level = std::sqrt(1 - z * z);
        directions.push_back({level * std::cos(2.399963 * i), level * std::sin(2.399963 * i), z});
    }
    return directions;
}

// What a SOFA file holds. netCDF's ncgen writes it.
struct SofaFile {
    std::string convention = "SimpleFreeFieldHRIR";
    std::string sourceType = "cartesian";
    // More of ncgen's language, to follow the variables.
    std::string attributes;
    double sampleRate = 48000;
    std::size_t numEars = 2;
    // Three numbers for each measurement.
    std::vector<double> sources;
    // By measurement, then ear, then tap.
    std::vector<double> taps;
    // These have one row, or one for each measurement.
    std::vector<double> delays{0, 0};
    std::vector<double> listener{0, 0, 0};
    std::vector<double> view{1, 0, 0};
    std::vector<double> up{0, 0, 1};
    std::vector<double> ears{0, 0.09, 0, 0, -0.09, 0};

    std::string write(const Scratch& scratch, const std::string& name = "head.sofa") const {
        const std::size_t count = sources.size() / 3;
        std::ostringstream variables;
        std::ostringstream data;
        data.precision(12);
        const auto add = [&](const char* variable, const char* shape,
                             const std::vector<double>& values) {
            variables << "double " << variable << shape << ";\n";
            const char* separator = " = ";
            data << variable;
            for (const double value : values) {
                if (std::isnan(value))
                    data << separator << "NaN";
                else
                    data << separator << std::showpoint << value;
                separator = ",";
            }
            data << ";\n";
        };
        add("ListenerPosition", listener.size() == 3 ? "(I, C)" : "(M, C)", listener);
        add("ListenerView", view.size() == 3 ? "(I, C)" : "(M, C)", view);
        add("ListenerUp", up.size() == 3 ? "(I, C)" : "(M, C)", up);
        add("ReceiverPosition", "(R, C, I)", ears);
        add("SourcePosition", "(M, C)", sources);
        add("Data.IR", "(M, R, N)", taps);
        add("Data.SamplingRate", "(I)", {sampleRate});
        add("Data.Delay", delays.size() == numEars ? "(I, R)" : "(M, R)", delays);
        std::ostringstream text;
        text << "netcdf head { dimensions: I = 1; C = 3; E = 1; M = " << count
             << "; R = " << numEars << "; N = " << taps.size() / numEars / count << "; variables:\n"
             << variables.str() << attributes << "SourcePosition:Type = \"" << sourceType
             << "\"; :SOFAConventions = \"" << convention
             << R"("; :Conventions = "SOFA"; :DataType = "FIR"; data: )" << data.str() << "}";
        return generate(scratch, name, text.str());
    }

    // Has ncgen write a netCDF 4 file from its own language.
    static std::string generate(const Scratch& scratch, const std::string& name,
                                const std::string& text) {
        std::array<std::string, 5> words{"ncgen", "-4", "-o", scratch.pathFor(name),
                                         scratch.write("head.cdl", text)};
        std::array<char*, 6> arguments{};
        for (std::size_t i = 0; i < words.size(); ++i)
            arguments[i] = words[i].data();
        pid_t child = 0;
        int status = -1;
        if (posix_spawnp(&child, "ncgen", nullptr, nullptr, arguments.data(), nullptr) == 0)
            waitpid(child, &status, 0);
        if (status != 0)
            throw std::runtime_error("ncgen failed or is missing. Debian has it in netcdf-bin.");
        return scratch.pathFor(name);
    }
};

// Each ear hears one pulse at tap `at`, of the height 1 + y / 2 on the left and 1 - y / 2 on the
// right.
inline SofaFile pulsesFrom(const std::vector<Vector3>& positions, int length = 8, int at = 0) {
    SofaFile file;
    for (const Vector3 position : positions) {
        file.sources.insert(file.sources.end(), {position.x, position.y, position.z});
        for (const double side : {0.5, -0.5}) {
            file.taps.resize(file.taps.size() + length);
            file.taps[file.taps.size() - length + at] = 1 + side * directionOf(position).y;
        }
    }
    return file;
}

} // namespace orbita::test
