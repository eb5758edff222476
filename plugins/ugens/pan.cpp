#include "dsp/pan/panner.hpp"
#include "ugens/bus.hpp"
#include "ugens/host.hpp"

#include <optional>

namespace orbita {
namespace {

// The inputs that both panners have, from input `first` on: in, pos, spread, level, closed, law,
// and then the path.
class PathInputs {
public:
    PathInputs(Unit* unit, int first, const char* ugenName)
        : unit_(unit), first_(first),
          size_(std::min(static_cast<int>(unit->mNumInputs) - first - kPath, Path::kMaxSize)),
          entries_(unit, std::max(size_, 1), ugenName) {}

    // Nothing without a path or the memory for it.
    std::optional<PathPanner> makePanner() const {
        if (entries_.data() == nullptr || size_ < 1)
            return std::nullopt;
        for (int i = 0; i < size_; ++i) {
            entries_.data()[i].channel = wholeInput(unit_, first_ + kPath + i, 0,
                                                    BusOutlet::kHighestChannel, Path::kNoChannel);
        }
        const bool closed = unit_->mInBuf[first_ + kClosed][0] > 0;
        const auto law = static_cast<PanLaw>(wholeInput(unit_, first_ + kLaw, 0, 2, 0));
        return PathPanner(Path(entries_.data(), size_, closed), law);
    }

    PathPanner::Inputs signals() const {
        return {inputOf(unit_, first_ + kIn), inputOf(unit_, first_ + kPos),
                inputOf(unit_, first_ + kSpread), inputOf(unit_, first_ + kLevel)};
    }

private:
    enum { kIn, kPos, kSpread, kLevel, kClosed, kLaw, kPath };

    Unit* unit_;
    int first_;
    int size_;
    RealTimeArray<Path::Entry> entries_;
};

// Mixes onto the buses from input 0 on.
class PanW {
public:
    explicit PanW(Unit* unit)
        : unit_(unit), inputs_(unit, 1, "PanW"), panner_(inputs_.makePanner()) {}

    void next(int count) {
        if (panner_)
            withBlockSize(count, [this](int size) {
                panner_->process(inputs_.signals(), size, outlet_.sink(unit_, 0, size));
            });
    }

private:
    Unit* unit_;
    PathInputs inputs_;
    std::optional<PathPanner> panner_;
    BusOutlet outlet_{"PanW"};
};

// Has an output for each channel.
class PanPath {
public:
    explicit PanPath(Unit* unit)
        : unit_(unit), inputs_(unit, 0, "PanPath"), panner_(inputs_.makePanner()) {
        std::optional<PathPanner> rehearsal = panner_;
        render(rehearsal, 1);
    }

    void next(int count) {
        withBlockSize(count, [this](int size) { render(panner_, size); });
    }

private:
    void render(std::optional<PathPanner>& panner, int count) {
        clearOutputs(unit_, count);
        if (panner)
            panner->process(inputs_.signals(), count, outputSink(unit_));
    }

    Unit* unit_;
    PathInputs inputs_;
    std::optional<PathPanner> panner_;
};

} // namespace

void definePanUGens() {
    defineUGen<PanW>("PanW");
    defineUGen<PanPath>("PanPath");
}

} // namespace orbita
