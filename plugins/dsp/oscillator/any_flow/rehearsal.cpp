#include "dsp/oscillator/any_flow/rehearsal.hpp"

#include "dsp/binaural/fft.hpp"
#include "dsp/oscillator/any_flow/cycle_lock.hpp"
#include "dsp/oscillator/any_flow/level_keeper.hpp"

namespace orbita {
namespace {

constexpr int kSize = 2048;
constexpr double kCyclesInSample = 0.15;
// A harmonic does no harm until it is nearly as strong as the line.
constexpr float kHarmonicPower = 0.2F;

std::array<int, kSize / 2> placesOfBins() {
    std::array<int, kSize / 2> places{};
    for (int bin = 0; bin < kSize / 2; ++bin)
        places[bin] = Fft<kSize>::placeOf(bin);
    return places;
}

} // namespace

Rehearsal::Rehearsal(const Passage& passage, const CycleMark& mark, CycleMarker::Level level)
    : passage_(passage) {
    CycleMarker marker(mark);
    for (std::size_t i = 0; i + 1 < passage.moments.size(); ++i) {
        const Passage::Moment& next = passage.moments[i + 1];
        const double from = passage.moments[i].point.state[mark.axis];
        if (!marker.isIn(from, next.point.state[mark.axis], next.slopes[mark.axis], level))
            marker.pass(from);
        else if (marker.passMark())
            ends_.push_back(
                {i, marker.timeIn(passage.step(i, mark.axis), passage.length(i), level.mean)});
    }
}

double Rehearsal::period() const {
    const auto timeOf = [this](End end) {
        return passage_.moments[end.index].point.time + end.time;
    };
    return (timeOf(ends_.back()) - timeOf(ends_.front())) / static_cast<double>(ends_.size() - 1);
}

void Rehearsal::play() {
    CycleLock lock(period(), static_cast<double>(ends_.size()));
    double phase = 0;
    const auto pass = [&](double time) {
        const CycleLock::Stretch stretch = lock.stretchOf(time);
        lock.pass(stretch, 1, time);
        phase += stretch.cycles;
    };
    auto end = ends_.begin();
    phases_.reserve(passage_.moments.size());
    phases_.push_back(-end->time / period());
    lock.endCycle(false);
    pass(passage_.length(end->index) - end->time);
    for (std::size_t i = end++->index + 1; end != ends_.end(); ++i) {
        phases_.push_back(phase);
        double time = passage_.length(i);
        if (i == end->index) {
            pass(end->time);
            lock.endCycle(false);
            time -= end++->time;
        }
        pass(time);
    }
}

Rehearsal::Hearing Rehearsal::hear(int axis) {
    if (phases_.empty())
        play();
    const Passage::Moment* moments = &passage_.moments[ends_.front().index];
    const double middle = (passage_.lowest[axis] + passage_.highest[axis]) / 2;
    const auto weightAt = [this](std::size_t i) { return (phases_[i + 1] - phases_[i - 1]) / 2; };
    double total = 0;
    double sum = 0;
    for (std::size_t i = 1; i + 1 < phases_.size(); ++i) {
        total += weightAt(i);
        sum += weightAt(i) * (moments[i].point.state[axis] - middle);
    }
    const double mean = middle + sum / total;
    double squares = 0;
    std::complex<double> line;
    for (std::size_t i = 1; i + 1 < phases_.size(); ++i) {
        const double value = moments[i].point.state[axis] - mean;
        const double weighted = weightAt(i) * value;
        squares += weighted * value;
        line += weighted * roughPhasor(phases_[i]);
    }
    const double peak = std::max(passage_.highest[axis] - mean, mean - passage_.lowest[axis]);
    const double rms = std::sqrt(squares / total);
    return {axis, {mean, rms}, peak, line * (2 / total * LevelKeeper::gainFor(rms, peak))};
}

double Rehearsal::strongestRival(const Hearing& hearing) const {
    static const Fft<kSize> fft;
    static const std::array<int, kSize / 2> places = placesOfBins();
    const Passage::Moment* moments = &passage_.moments[ends_.front().index];
    const double gain = LevelKeeper::gainFor(hearing.level.rms, hearing.peak);
    std::array<float, kSize> real{};
    std::array<float, kSize> imaginary{};
    int count = 0;
    for (std::size_t i = 0; i + 1 < phases_.size(); ++i) {
        const double from = moments[i].point.state[hearing.axis];
        const double slope =
            (moments[i + 1].point.state[hearing.axis] - from) / (phases_[i + 1] - phases_[i]);
        for (; count < kSize && count * kCyclesInSample < phases_[i + 1]; ++count) {
            const double phase = count * kCyclesInSample;
            const std::complex<double> turn = roughPhasor(phase);
            const double level = (from + slope * (phase - phases_[i]) - hearing.level.mean) * gain;
            real[count] = static_cast<float>(level - hearing.line.real() * turn.real() -
                                             hearing.line.imag() * turn.imag());
        }
    }
    fft.forward(real, imaginary);
    float strongest = 0;
    for (int bin = 0; bin < kSize / 2; ++bin) {
        const int place = places[bin];
        const double harmonic = bin / (kSize * kCyclesInSample);
        const bool isHarmonic = harmonic > 1.5 && std::abs(harmonic - rounded(harmonic)) < 0.02;
        const float power = real[place] * real[place] + imaginary[place] * imaginary[place];
        strongest = std::max(strongest, isHarmonic ? kHarmonicPower * power : power);
    }
    return 2 * std::sqrt(strongest) / static_cast<float>(count);
}

} // namespace orbita
