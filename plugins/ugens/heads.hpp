#pragma once

#include "dsp/binaural/filter_store.hpp"

namespace orbita {

// Starts the thread that reads and fits heads, as the plugin loads.
void startServingHeads();

// Its paths are UTF-8 and may begin with ~/. An empty one is the bundled head's.
FilterStore& headStore();

} // namespace orbita
