#include "ugens/host.hpp"

InterfaceTable* ft;

PluginLoad(Orbita) {
    ft = inTable;
    orbita::definePanUGens();
    orbita::defineMapUGens();
    orbita::defineFlowUGens();
    orbita::defineOscillatorUGens();
    orbita::defineFlowOscillatorUGens();
    orbita::defineSeriesUGens();
    orbita::defineReverbUGens();
    orbita::defineRoomUGens();
    orbita::defineControlUGens();
    orbita::definePlaybackUGens();
    orbita::defineDecodeUGens();
    orbita::defineBinauralUGens();
    // sclang finds the version by this text in the file, with no server running.
    DefinePlugInCmd(
        "orbitaVersion",
        [](World*, void*, sc_msg_iter*, void*) {
            Print("Orbita plugin version " ORBITA_VERSION "\n");
        },
        nullptr);
}
