#include "dsp/oscillator/any_flow/flow_oscillator.hpp"

namespace orbita {
namespace {

constexpr double kReviewSeconds = 0.05;
// How many reviews in a row it takes to complain of what may pass by itself.
constexpr int kPatience = 10;

constexpr std::array kComplaints{
    "the flow comes to rest, so its sound dies away. Try another shape, other parameters or "
    "another init.",
    "no cycle was found in the flow, so it has no pitch to play. Try another shape, other "
    "parameters or another init.",
    "the flow runs away or meets a pole, and is silent while it does. Try another shape, other "
    "parameters or another init.",
    "the flow needs too many steps for this frequency, so it is flat. Play it lower."};

// How far the first sample of a sound happens to move a flow must not set its level.
FlowTuning forPushing(FlowTuning tuning) {
    tuning.peak = std::max(tuning.peak, 1.0);
    tuning.level.rms = tuning.peak / 2;
    return tuning;
}

} // namespace

FlowOscillator::FlowOscillator(const Program& program, const Setup& setup)
    : program_(program), setup_(setup), controls_(program.numParameters, setup.sweep),
      watch_(program.numParameters), voice_(ClockedProgram(program).program, setup.rate) {
    asked_.start = setup.start;
}

float FlowOscillator::begin(const FlowInputs& inputs, double seed) {
    FlowControls first = controls_;
    Chunk chunk;
    first.beginBlock(inputs, 1);
    freq_ = first.freq({0, 1}, chunk).data[0];
    seed_ = seed;
    listens_ =
        setup_.rate.isAudio &&
        std::any_of(inputs.parameters.begin(), inputs.parameters.begin() + program_.numParameters,
                    [](Input input) { return input.isAudio; });
    follow(first.values({0, 1}));
    watch_.begin(setting_.parameters);
    ask(setting_.parameters);
    return voice_.orbit().rings() ? 0 : voice_.upcoming();
}

void FlowOscillator::beginBlock(const FlowInputs& inputs, int blockSize) {
    controls_.beginBlock(inputs, blockSize);
}

void FlowOscillator::restart(double seed) {
    seed_ = seed;
    restarts_ = true;
}

void FlowOscillator::render(Span span, float* block) {
    forEachChunk(span.count, [&](Span part) {
        const int offset = span.offset + part.offset;
        renderChunk({offset, part.count}, block + offset);
    });
}

void FlowOscillator::renderChunk(Span span, float* out) {
    Chunk chunk;
    const Input freq = controls_.freq(span, chunk);
    const int tick = controls_.isSteady() ? kChunk : kControlTick;
    freq_ = freq.data[0];
    for (int offset = 0; offset < span.count; offset += tick) {
        const int count = std::min(tick, span.count - offset);
        follow(controls_.values({span.offset + offset, count}));
        if (offset == 0) {
            if (lease_)
                poll();
            if (std::exchange(restarts_, false) && voice_.isPlaying())
                voice_.start(nullptr, setting_, freq_, seed_);
            voice_.beginChunk(freq, span.count);
        }
        voice_.play({offset, count}, setting_);
    }
    voice_.endChunk(out, span.count);
    if (voice_.isPlaying() && voice_.orbit().isLost()) {
        voice_.stop();
        complain(kRunsAway);
    }
    sinceReview_ += span.count;
    if (sinceReview_ >= kReviewSeconds * setup_.rate.sampleRate) {
        review();
        watch_.begin(setting_.parameters);
        sinceReview_ = 0;
    }
}

void FlowOscillator::follow(const FlowControls::Values& values) {
    setting_.parameters = values.parameters;
    setting_.lock = values.lock;
    watch_.add(values.parameters);
}

void FlowOscillator::review() {
    const TunedOrbit& orbit = voice_.orbit();
    const bool cycles = voice_.isPlaying() && !orbit.rings();
    setting_.isDriven = watch_.isSwinging();
    numUnpushed_ = voice_.isPlaying() && orbit.rings() && !setting_.isDriven ? numUnpushed_ + 1 : 0;
    numStalled_ = cycles && orbit.isStalled() ? numStalled_ + 1 : 0;
    if (voice_.takeSlowedPart() > 0.25)
        complain(kIsTooSlow);
    if (numUnpushed_ >= kPatience)
        complain(kRests);
    const bool isWell = cycles && !orbit.isStalled() && !orbit.hasFaded() && !orbit.hasStrayed();
    if (lease_ || (isWell && verdict_ == FlowTuning::kCycles))
        return;
    if (watch_.hasLeft(asked_.parameters))
        ask(watch_.settled());
    else if (cycles && orbit.hasFaded())
        complain(kRests);
    else if (numStalled_ >= kPatience)
        complain(kHasNoCycle);
    else if (!voice_.isPlaying() && verdict_ <= FlowTuning::kRests)
        voice_.start(nullptr, setting_, freq_, seed_);
}

void FlowOscillator::ask(const ParameterValues& parameters) {
    asked_.parameters = parameters;
    lease_.emplace(*setup_.store, program_, asked_);
    poll();
}

void FlowOscillator::poll() {
    if (lease_->isRefused()) {
        if (setup_.waits)
            setup_.store->serve();
        lease_.emplace(*setup_.store, program_, asked_);
    }
    if (setup_.waits && lease_->result() == nullptr)
        setup_.store->serve();
    if (const FlowTuning* tuning = lease_->result()) {
        take(*tuning);
        lease_.reset();
    }
}

// An orbit that still cycles is left alone where it can be. Its start may only be another one's.
void FlowOscillator::take(const FlowTuning& tuning) {
    TunedOrbit& orbit = voice_.orbit();
    const bool isAlive =
        voice_.isPlaying() && !orbit.rings() && !orbit.isStalled() && !orbit.hasFaded();
    verdict_ = tuning.verdict;
    if (isAlive && (verdict_ != FlowTuning::kCycles || orbit.confirm(tuning)))
        return;
    if (verdict_ == FlowTuning::kRests && !listens_)
        complain(kRests);
    if (verdict_ == FlowTuning::kRests && voice_.isPlaying()) {
        orbit.letRing(tuning);
    } else if (verdict_ <= FlowTuning::kRests) {
        const FlowTuning played =
            listens_ && verdict_ == FlowTuning::kRests ? forPushing(tuning) : tuning;
        voice_.start(&played, setting_, freq_, seed_);
    } else {
        voice_.stop();
        complain(verdict_ == FlowTuning::kRunsAway ? kRunsAway : kHasNoCycle);
    }
}

void FlowOscillator::complain(Complaint complaint) {
    const unsigned bit = 1U << complaint;
    if ((complaints_ & bit) == 0 && setup_.store->isNews(program_, complaint))
        setup_.tell(kComplaints[complaint]);
    complaints_ |= bit;
}

} // namespace orbita
