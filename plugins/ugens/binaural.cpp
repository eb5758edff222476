#include "ugens/host.hpp"

namespace orbita {

void defineBinauralUGens() {}

} // namespace orbita
