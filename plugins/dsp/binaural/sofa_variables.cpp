#include "dsp/binaural/sofa_variables.hpp"

#include "dsp/binaural/sofa_refusal.hpp"

#ifdef ORBITA_HAS_MYSOFA

#include <mysofa.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <new>

namespace orbita {
namespace {

constexpr double kRadiansInDegree = 3.141592653589793 / 180;

// The text may reach a message, so it is cut short, and has printable characters only.
std::string attributeOf(const MYSOFA_ATTRIBUTE* attribute, std::string_view name) {
    for (; attribute != nullptr; attribute = attribute->next) {
        if (attribute->name == nullptr || attribute->value == nullptr || attribute->name != name)
            continue;
        std::string value(std::string_view(attribute->value).substr(0, 60));
        std::replace_if(
            value.begin(), value.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
        return value.erase(value.find_last_not_of(' ') + 1);
    }
    return {};
}

std::string lowered(std::string text) {
    for (char& letter : text)
        letter = static_cast<char>(std::tolower(letter));
    return text;
}

// A variable that has one row for all measurements, or one for each.
class Rows {
public:
    Rows(const MYSOFA_ARRAY& array, const std::string& name, std::size_t width, std::size_t count)
        : values_(array.elements == 0 ? nullptr : array.values),
          stride_(array.elements == width ? 0 : width) {
        if (values_ != nullptr && stride_ != 0 && array.elements != width * count)
            throw SofaRefusal::broken("its " + name + " does not have the size that it should");
    }

    const float* operator[](std::size_t row) const {
        return values_ == nullptr ? nullptr : values_ + row * stride_;
    }

private:
    const float* values_;
    std::size_t stride_;
};

// The coordinates that a variable is in.
class Coordinates {
public:
    Coordinates(const MYSOFA_ARRAY& array, const std::string& usualType) {
        const std::string type = lowered(attributeOf(array.attributes, "Type"));
        const std::string units = lowered(attributeOf(array.attributes, "Units"));
        const bool hasAngles = units.rfind("deg", 0) == 0 || units.rfind("rad", 0) == 0;
        if (type.empty())
            isSpherical_ = units.empty() ? usualType == "spherical" : hasAngles;
        else if (type == "spherical" || type == "cartesian")
            isSpherical_ = type == "spherical";
        else
            throw SofaRefusal::notAHead("it has positions of the type \"" + type + "\"");
        radians_ = units.rfind("rad", 0) == 0 ? 1 : kRadiansInDegree;
    }

    Vector3 pointOf(const float* row) const { return convert(row, 0); }

    // Beside two angles, a distance of 0 stands for one that was not noted.
    Vector3 bearingOf(const float* row) const { return convert(row, 1); }

private:
    Vector3 convert(const float* row, double leastDistance) const {
        if (row == nullptr)
            return {};
        if (!isSpherical_)
            return {row[0], row[1], row[2]};
        const double azimuth = row[0] * radians_;
        const double elevation = row[1] * radians_;
        const double level = std::cos(elevation);
        return Vector3{std::cos(azimuth) * level, std::sin(azimuth) * level, std::sin(elevation)} *
               (row[2] == 0 ? leastDistance : row[2]);
    }

    bool isSpherical_;
    double radians_;
};

// In the axes of a head that looks along `view`.
Vector3 seenFrom(Vector3 point, Vector3 view, Vector3 up) {
    const Vector3 front = length(view) < 1e-6 ? Vector3{1, 0, 0} : directionOf(view);
    Vector3 left;
    for (const Vector3 above : {up, Vector3{0, 0, 1}, Vector3{-front.z, 0, 0}}) {
        left = cross(above, front);
        if (length(left) > 1e-3)
            break;
    }
    left = directionOf(left);
    return {dot(point, front), dot(point, left), dot(point, cross(front, left))};
}

// This stands in for mysofa_check, which refuses good heads for a turned or moving listener, for
// ears that are not quite opposite or are given in angles, and for the general conventions.
void checkIsHead(const MYSOFA_HRTF& file) {
    const std::string convention = attributeOf(file.attributes, "SOFAConventions");
    const std::string type = attributeOf(file.attributes, "DataType");
    const std::array<std::string_view, 4> known{"SimpleFreeFieldHRIR", "FreeFieldHRIR",
                                                "GeneralFIR", "GeneralFIR-E"};
    if (std::find(known.begin(), known.end(), convention) == known.end()) {
        throw SofaRefusal::notAHead("its convention is \"" + convention +
                                    "\", and SimpleFreeFieldHRIR is needed");
    }
    if (type.rfind("FIR", 0) != 0)
        throw SofaRefusal::notAHead("its data type is \"" + type + "\", and FIR is needed");
    if (file.R != 2) {
        throw SofaRefusal::notAHead("the number of its receivers is " + std::to_string(file.R) +
                                    ", and a head has two ears");
    }
    if (file.E != 1) {
        throw SofaRefusal::notAHead("each measurement has " + std::to_string(file.E) +
                                    " emitters, and one is needed");
    }
}

void checkHasNumbers(const MYSOFA_ARRAY& array, const std::string& name) {
    if (array.values == nullptr || array.elements == 0)
        throw SofaRefusal::broken("its " + name + " is missing, or is not of 64-bit numbers");
}

double sampleRateOf(const MYSOFA_ARRAY& rates) {
    checkHasNumbers(rates, "Data.SamplingRate");
    const float rate = rates.values[0];
    if (std::isnan(rate) || rate < 1000 || rate > 1e6)
        throw SofaRefusal::broken("its sample rate is not between 1 kHz and 1 MHz");
    if (std::count(rates.values, rates.values + rates.elements, rate) != rates.elements)
        throw SofaRefusal(SofaError::unsupported, "has several sample rates, and must have one.");
    return rate;
}

// The variable is by ear, then coordinate, and then it may be by measurement.
bool claimsRightFirst(const MYSOFA_ARRAY& ears) {
    const std::size_t stride = ears.elements / 6;
    if (ears.values == nullptr || stride == 0)
        return false;
    const std::array<float, 3> first{ears.values[0], ears.values[stride], ears.values[2 * stride]};
    return Coordinates(ears, "cartesian").pointOf(first.data()).y < 0;
}

std::vector<Measurement> listOf(const MYSOFA_HRTF& file) {
    checkHasNumbers(file.DataIR, "Data.IR");
    checkHasNumbers(file.SourcePosition, "SourcePosition");
    // libmysofa takes a dimension that may grow to be empty.
    const std::size_t count = file.M > 0 ? file.M : file.DataIR.elements / 2 / std::max(file.N, 1U);
    if (file.DataIR.elements % 2 != 0 || file.DataIR.elements / 2 != std::uint64_t{file.N} * count)
        throw SofaRefusal::broken("its Data.IR does not have the size that it should");
    const Rows sources(file.SourcePosition, "SourcePosition", 3, count);
    const Rows listeners(file.ListenerPosition, "ListenerPosition", 3, count);
    const Rows views(file.ListenerView, "ListenerView", 3, count);
    const Rows ups(file.ListenerUp, "ListenerUp", 3, count);
    const Rows delays(file.DataDelay, "Data.Delay", 2, count);
    const Coordinates source(file.SourcePosition, "spherical");
    const Coordinates listener(file.ListenerPosition, "cartesian");
    const Coordinates view(file.ListenerView, "cartesian");
    // ListenerUp shares the coordinates of ListenerView, but writers often leave it at 0, 0, 1.
    const auto upOf = [&](const float* row) {
        const bool isPlain = row == nullptr || (row[0] == 0 && row[1] == 0 && row[2] >= 0);
        return isPlain ? Vector3{0, 0, 1} : view.bearingOf(row);
    };

    std::vector<Measurement> list(count);
    for (std::size_t i = 0; i < count; ++i) {
        const Vector3 way = source.bearingOf(sources[i]) - listener.pointOf(listeners[i]);
        list[i].position = seenFrom(way, view.bearingOf(views[i]), upOf(ups[i]));
        for (std::size_t ear = 0; ear < 2; ++ear) {
            list[i].taps[ear] = file.DataIR.values + (i * 2 + ear) * file.N;
            list[i].delays[ear] = delays[i] == nullptr ? 0 : delays[i][ear];
        }
    }
    return list;
}

} // namespace

Measurements loadMeasurements(std::string_view bytes) {
    int status = MYSOFA_OK;
    const std::shared_ptr<MYSOFA_HRTF> file(mysofa_load_data(bytes.data(), bytes.size(), &status),
                                            mysofa_free);
    if (status == MYSOFA_NO_MEMORY)
        throw std::bad_alloc();
    if (file == nullptr && bytes.find("SOFAConventions") == std::string_view::npos)
        throw SofaRefusal(SofaError::notSofa, "is not a SOFA file, but other HDF5 or netCDF data.");
    if (file == nullptr) {
        throw SofaRefusal::broken("libmysofa cannot read it. If other programs can, save it again "
                                  "with attributes that are all plain ASCII text");
    }
    checkIsHead(*file);
    return {sampleRateOf(file->DataSamplingRate), static_cast<int>(file->N), listOf(*file),
            claimsRightFirst(file->ReceiverPosition), file};
}

} // namespace orbita

#endif
