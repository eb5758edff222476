#include "ugens/host.hpp"

InterfaceTable* ft;

PluginLoad(Orbita) {
    ft = inTable;
    orbita::definePanUGens();
    orbita::defineMapUGens();
    orbita::defineSeriesUGens();
    orbita::defineReverbUGens();
}
