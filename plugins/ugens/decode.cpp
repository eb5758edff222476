#include "ugens/host.hpp"

namespace orbita {

void defineDecodeUGens() {}

} // namespace orbita
