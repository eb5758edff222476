#include "dsp/oscillator/any_flow/flow_voice.hpp"

namespace orbita {
namespace {

constexpr int kAhead = SegmentReader::kAhead;
// The most steps in a second, and that times the cost of each.
constexpr double kMostSteps = 524288;
constexpr double kMostWork = 1e7;
// The steps that can be saved up, for the fast part of a cycle.
constexpr double kMostSpare = 256;
// Plain samples do not alias while the finest detail lasts for this many.
constexpr double kSamplesInDetail = 4;
constexpr int kMostStepsToZero = 64;

} // namespace

FlowVoice::FlowVoice(const Program& program, Rate rate)
    : orbit_(program), rate_(rate),
      stepsPerSample_(std::min(kMostSteps, kMostWork / FlowSteps::costOf(program)) /
                      rate.sampleRate),
      jump_(rate.sampleRate) {}

float FlowVoice::upcoming() const {
    if (!isPlaying_)
        return 0;
    return guard_.gain() *
           (rate_.isAudio ? reader_.upcoming() : SegmentReader::limit(segment_.at(partAt(0))));
}

void FlowVoice::start(const FlowTuning* tuning, const TunedOrbit::Setting& setting, float freq,
                      double seed) {
    const float before = upcoming();
    // A new tuning keeps the phase of the note, and a reset does not.
    const bool goesOn = tuning != nullptr && isPlaying_ && !orbit_.rings();
    const LinePhase line = orbit_.line();
    const double phase = line.phase() + reader_.position(0);
    if (tuning != nullptr)
        orbit_.start(*tuning, setting, choiceOfSeed(seed));
    else
        orbit_.startAgain(setting, choiceOfSeed(seed));
    const auto fallsToZero = [](const PolySegment& each) {
        return each.terms[0] > 0 && each.at(1.F) <= 0;
    };
    // What only rings is heard from its start, which may be all that there is of it.
    for (int i = 0; i < kMostStepsToZero && !orbit_.rings() && !fallsToZero(orbit_.segment()); ++i)
        orbit_.advance();
    segment_ = orbit_.segment();
    isPlaying_ = true;
    spareSteps_ = kMostSpare;
    sinceChange_ = 0;
    reader_ = {};
    guard_ = {};
    reader_.seek(orbit_.rings() ? 0 : zeroOf(segment_) + phaseOfSeed(seed));
    reader_.beginChunk({&freq, false}, 1 / rate_.sampleRate, kAhead);
    stride_ = 1 / kMostSpare;
    readUntil(0);
    if (rate_.isAudio) {
        Chunk unheard;
        stride_ = reader_.phase(1);
        reader_.chooseFilter(orbit_.finestDetail() / kSamplesInDetail, 0);
        reader_.settle(segment_.at(partAt(0)));
        readUntil(kAhead);
        reader_.endChunk(unheard.data(), kAhead, true);
    }
    if (goesOn)
        orbit_.line() = line.continuedAt(phase - reader_.position(0));
    if (hasBegun_ || orbit_.rings())
        jump_.add(before, upcoming());
}

void FlowVoice::stop() {
    jump_.add(upcoming(), 0);
    isPlaying_ = false;
}

void FlowVoice::beginChunk(Input freq, int count) {
    if (!isPlaying_)
        return;
    reader_.beginChunk(freq, 1 / rate_.sampleRate, count);
    if (rate_.isAudio)
        reader_.chooseFilter(orbit_.finestDetail() / kSamplesInDetail, count);
    stride_ = reader_.phase(count) / static_cast<float>(count);
    spareSteps_ = std::min(spareSteps_, kMostSpare) + stepsPerSample_ * count;
}

void FlowVoice::play(Span span, const TunedOrbit::Setting& setting) {
    if (!isPlaying_)
        return;
    const TunedOrbit::Setting& old = orbit_.setting();
    const float phase = reader_.phase(span.offset);
    const bool differs = setting.parameters != old.parameters || setting.lock != old.lock ||
                         setting.isDriven != old.isDriven;
    if (differs && sinceChange_ + phase >= kClosestChanges) {
        sinceChange_ = -phase;
        orbit_.change(partAt(span.offset), setting);
        reader_.cutAt(span.offset);
        takeSegment();
    }
    readUntil(span.offset + span.count);
}

void FlowVoice::endChunk(float* out, int count) {
    hasBegun_ = true;
    if (isPlaying_) {
        sinceChange_ += reader_.phase(count);
        reader_.endChunk(out, count, rate_.isAudio);
        guard_.process(out, count, reader_.phase(count));
    } else {
        std::fill_n(out, count, 0.F);
    }
    jump_.hide(out, count);
}

double FlowVoice::takeSlowedPart() {
    return std::exchange(numSlowed_, 0) / (std::exchange(numSteps_, 0) + 1.0);
}

float FlowVoice::partAt(int sample) const {
    return std::clamp(reader_.position(sample) / segment_.cycles, 0.F, 1.F);
}

void FlowVoice::readUntil(int sample) {
    while (reader_.position(sample) >= segment_.cycles) {
        reader_.pass(segment_, sample);
        orbit_.advance();
        takeSegment();
    }
    reader_.stay(segment_, sample);
}

void FlowVoice::takeSegment() {
    segment_ = orbit_.segment();
    ++numSteps_;
    if (spareSteps_ >= 1) {
        spareSteps_ -= 1;
        return;
    }
    ++numSlowed_;
    segment_.cycles = std::max(segment_.cycles, static_cast<float>(stride_ / stepsPerSample_));
}

} // namespace orbita
