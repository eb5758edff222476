#pragma once

#include "dsp/program/series.hpp"

namespace orbita {

// What the series of a typed flow's coordinates cannot foresee, and its stages can.

// Shortens a step in which an angle would turn too far.
double limitTurn(const SeriesPlan::Stage& stage, const ProgramSeries& series, double length);

// When the stage switches, or leaves a stretch on which it is flat; `length` if that is sooner.
double timeOfSwitch(const SeriesPlan::Stage& stage, const ProgramSeries& series, double length);

} // namespace orbita
