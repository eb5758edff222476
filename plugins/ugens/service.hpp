#pragma once

#include <chrono>
#include <thread>

namespace orbita {

// Gives a store a thread of its own, which runs until the process ends. An audio thread cannot wake
// another without a lock, so it looks for work after each pause. startServingHeads keeps the plugin
// from being unloaded under it.
template <typename Store>
void serveForever(Store& store, std::chrono::milliseconds pause) {
    std::thread([&store, pause] {
        for (;;) {
            std::this_thread::sleep_for(pause);
            store.serve();
        }
    }).detach();
}

} // namespace orbita
