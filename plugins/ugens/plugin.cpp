#include "ugens/host.hpp"

InterfaceTable* ft;

PluginLoad(Orbita) {
    ft = inTable;
    orbita::definePanUGens();
    orbita::defineMapUGens();
    orbita::defineFlowUGens();
    orbita::defineOscillatorUGens();
    orbita::defineSeriesUGens();
    orbita::defineReverbUGens();
    orbita::defineRoomUGens();
}
