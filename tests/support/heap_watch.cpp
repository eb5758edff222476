// Preloaded into a server, this prints the call stack of each use of the system's heap from JACK's
// audio callback. It makes one of its own in the first callback, to show that it is watching. It
// needs glibc.

#include <dlfcn.h>
#include <execinfo.h>
#include <unistd.h>

#include <array>
#include <cstddef>
#include <cstdint>

namespace {

using Callback = int (*)(std::uint32_t, void*);

[[gnu::tls_model("initial-exec")]] thread_local bool isInCallback = false;
Callback serversCallback = nullptr;

void note() {
    if (!isInCallback)
        return;
    isInCallback = false;
    std::array<void*, 64> frames{};
    backtrace_symbols_fd(frames.data(), backtrace(frames.data(), frames.size()), STDERR_FILENO);
    isInCallback = true;
}

} // namespace

// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming,readability-inconsistent-declaration-parameter-name)
#pragma GCC visibility push(default)
extern "C" {

void* __libc_malloc(std::size_t);
void* __libc_calloc(std::size_t, std::size_t);
void* __libc_realloc(void*, std::size_t);
void* __libc_memalign(std::size_t, std::size_t);
void __libc_free(void*);

void* malloc(std::size_t size) noexcept {
    note();
    return __libc_malloc(size);
}

void* calloc(std::size_t count, std::size_t size) noexcept {
    note();
    return __libc_calloc(count, size);
}

void* realloc(void* old, std::size_t size) noexcept {
    note();
    return __libc_realloc(old, size);
}

void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
    note();
    return __libc_memalign(alignment, size);
}

int posix_memalign(void** result, std::size_t alignment, std::size_t size) noexcept {
    *result = aligned_alloc(alignment, size);
    return *result == nullptr ? 1 : 0;
}

void free(void* memory) noexcept {
    if (memory != nullptr)
        note();
    __libc_free(memory);
}

int jack_set_process_callback(void* client, Callback callback, void* argument) {
    using Setter = int (*)(void*, Callback, void*);
    serversCallback = callback;
    const Callback watched = [](std::uint32_t frames, void* data) {
        static void* volatile proof = nullptr;
        isInCallback = true;
        if (proof == nullptr)
            proof = malloc(1);
        const int result = serversCallback(frames, data);
        isInCallback = false;
        return result;
    };
    const auto setter = reinterpret_cast<Setter>(dlsym(RTLD_NEXT, "jack_set_process_callback"));
    return setter(client, watched, argument);
}
}
#pragma GCC visibility pop
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming,readability-inconsistent-declaration-parameter-name)
