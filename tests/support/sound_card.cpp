// Preloaded into a server, this takes the place of JACK's library and of a sound card. When a busy
// computer holds JACK's dummy driver up, that drops the time, and the server's clock jumps. This
// one catches up instead, so a bundle for a given time always falls on the same sample.

#include <pthread.h>

#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <deque>
#include <thread>

namespace {

using Clock = std::chrono::steady_clock;

constexpr std::uint32_t kSampleRate = 48000;
constexpr std::uint32_t kPeriod = 256;

using Port = std::array<float, kPeriod>;
using Process = int (*)(std::uint32_t, void*);
using Prepare = void (*)(void*);

struct Card {
    void run() const {
        using Periods = std::chrono::duration<std::int64_t, std::ratio<kPeriod, kSampleRate>>;
        if (prepare != nullptr)
            prepare(prepareArgument);
        const Clock::time_point start = Clock::now();
        for (Periods elapsed{1}; isActive; ++elapsed) {
            process(kPeriod, processArgument);
            std::this_thread::sleep_until(start + elapsed);
        }
    }

    Process process = nullptr;
    void* processArgument = nullptr;
    Prepare prepare = nullptr;
    void* prepareArgument = nullptr;
    std::deque<Port> ports;
    std::atomic<bool> isActive{false};
    std::thread thread;
};

} // namespace

// NOLINTBEGIN(readability-identifier-naming)
#pragma GCC visibility push(default)
extern "C" {

// It is never freed, as a server may end while its audio runs.
Card* jack_client_open(const char*, int, int* status, ...) {
    if (status != nullptr)
        *status = 0;
    return new Card;
}

int jack_activate(Card* card) {
    card->isActive = true;
    card->thread = std::thread([card] { card->run(); });
    return 0;
}

int jack_deactivate(Card* card) {
    if (card->isActive.exchange(false))
        card->thread.join();
    return 0;
}

int jack_client_close(Card* card) { return jack_deactivate(card); }

int jack_set_process_callback(Card* card, Process process, void* argument) {
    card->process = process;
    card->processArgument = argument;
    return 0;
}

int jack_set_thread_init_callback(Card* card, Prepare prepare, void* argument) {
    card->prepare = prepare;
    card->prepareArgument = argument;
    return 0;
}

Port* jack_port_register(Card* card, const char*, const char*, unsigned long, unsigned long) {
    return &card->ports.emplace_back();
}

void* jack_port_get_buffer(Port* port, std::uint32_t) { return port->data(); }
std::uint32_t jack_get_sample_rate(Card*) { return kSampleRate; }
std::uint32_t jack_get_buffer_size(Card*) { return kPeriod; }
const char* jack_get_client_name(Card*) { return "server"; }
const char* jack_port_name(Port*) { return "port"; }

// supernova asks this from the audio thread, to learn whether it is on that.
pthread_t jack_client_thread_id(Card*) { return pthread_self(); }

// It has no other clients, nothing about it ever changes, and it measures no load.
const char** jack_get_ports(Card*, const char*, const char*, unsigned long) { return nullptr; }
int jack_connect(Card*, const char*, const char*) { return 0; }
int jack_client_real_time_priority(Card*) { return -1; }
float jack_cpu_load(Card*) { return 0; }
int jack_set_buffer_size_callback(Card*, void*, void*) { return 0; }
int jack_set_sample_rate_callback(Card*, void*, void*) { return 0; }
int jack_set_graph_order_callback(Card*, void*, void*) { return 0; }
int jack_set_xrun_callback(Card*, void*, void*) { return 0; }
void jack_on_shutdown(Card*, void*, void*) {}
void jack_on_info_shutdown(Card*, void*, void*) {}
}
#pragma GCC visibility pop
// NOLINTEND(readability-identifier-naming)
