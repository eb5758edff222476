#pragma once

#include "dsp/parameter.hpp"
#include "dsp/vectors.hpp"

#include <SC_PlugIn.h>

#include <memory>
#include <new>

// SuperCollider's macros call the server through a table of this name.
extern InterfaceTable* ft;

namespace orbita {

void definePanUGens();
void defineMapUGens();
void defineFlowUGens();
void defineOscillatorUGens();
void defineFlowOscillatorUGens();
void defineSeriesUGens();
void defineReverbUGens();
void defineRoomUGens();
void defineControlUGens();
void definePlaybackUGens();
void defineDecodeUGens();
void defineBinauralUGens();

// Registers Body as a UGen. It is made as Body(unit), which writes the initial output, and its
// next(count) runs for each block. Being a member of the unit, not a subclass, it can have
// constructors that leave what the server has filled in alone.
template <typename Body>
void defineUGen(const char* name, uint32 flags = kUnitDef_CantAliasInputsToOutputs) {
    struct Shell : Unit {
        // scsynth packs units on multiples of 4 bytes, and doubles and vectors need more.
        std::array<std::byte, sizeof(Body) + alignof(Body)> storage;

        static void* place(Unit* unit) {
            auto& bytes = static_cast<Shell*>(unit)->storage;
            void* first = bytes.data();
            std::size_t size = bytes.size();
            return std::align(alignof(Body), sizeof(Body), first, size);
        }

        static Body* body(Unit* unit) { return std::launder(static_cast<Body*>(place(unit))); }

        static void next(Unit* unit, int count) {
            withPlainVectors([=] { body(unit)->next(count); });
        }

        static void nextWide(Unit* unit, int count) {
            withWideVectors([=] { body(unit)->next(count); });
        }
    };
    const UnitCtorFunc construct = [](Unit* unit) {
        unit->mCalcFunc = hasWideVectors() ? Shell::nextWide : Shell::next;
        new (Shell::place(unit)) Body(unit);
    };
    const UnitDtorFunc destroy = [](Unit* unit) { Shell::body(unit)->~Body(); };
    (*ft->fDefineUnit)(name, sizeof(Shell), construct, destroy, flags);
}

// A control-rate unit has no block to ramp over: it takes each value as it comes.
inline Input inputOf(const Unit* unit, int index) {
    return {IN(index), INRATE(index) == calc_FullRate || unit->mCalcRate != calc_FullRate};
}

// An input's value; `fallback` if it is not in lowest..highest, or the SynthDef has no such input.
inline double boundedInput(const Unit* unit, int index, double lowest, double highest,
                           double fallback) {
    const double value = index < static_cast<int>(unit->mNumInputs) ? IN0(index) : fallback;
    return value >= lowest && value <= highest ? value : fallback;
}

inline int wholeInput(const Unit* unit, int index, int lowest, int highest, int fallback) {
    return static_cast<int>(boundedInput(unit, index, lowest, highest, fallback));
}

// An array in the server's real-time memory. If that is used up it is null, and says so once.
template <typename Element>
class RealTimeArray {
public:
    RealTimeArray(Unit* unit, int size, const char* ugenName)
        : world_(unit->mWorld),
          data_(static_cast<Element*>(RTAlloc(world_, sizeof(Element) * size))) {
        if (data_ == nullptr)
            Print("%s: alloc failed, so it is silent. Raise the server option memSize.\n",
                  ugenName);
    }

    ~RealTimeArray() {
        if (data_ != nullptr)
            RTFree(world_, data_);
    }

    RealTimeArray(const RealTimeArray&) = delete;
    RealTimeArray& operator=(const RealTimeArray&) = delete;

    Element* data() const { return data_; }

private:
    World* world_;
    Element* data_;
};

// SuperCollider's development versions have two names for this.
template <typename AnyGraph>
auto numLocalBuffers(const AnyGraph* graph) -> decltype(static_cast<int>(graph->localBufNum)) {
    return static_cast<int>(graph->localBufNum);
}

template <typename AnyGraph, typename = decltype(AnyGraph::mNumLocalSndBufs)>
int numLocalBuffers(const AnyGraph* graph) {
    return static_cast<int>(graph->mNumLocalSndBufs);
}

// The buffer whose number an input has, or null. Local ones follow the server's.
inline const SndBuf* bufferOf(const Unit* unit, int index) {
    const Graph* graph = unit->mParent;
    const auto numShared = static_cast<int>(unit->mWorld->mNumSndBufs);
    const int number = wholeInput(unit, index, 0, numShared + numLocalBuffers(graph) - 1, -1);
    if (number >= numShared)
        return graph->mLocalSndBufs + (number - numShared);
    return number >= 0 ? unit->mWorld->mSndBufs + number : nullptr;
}

inline void clearOutputs(Unit* unit, int count) {
    for (uint32 i = 0; i < unit->mNumOutputs; ++i)
        clear(OUT(i), count);
}

} // namespace orbita
