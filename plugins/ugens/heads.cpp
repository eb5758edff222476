#include "ugens/heads.hpp"

#include "dsp/binaural/fit.hpp"
#include "dsp/binaural/sofa.hpp"
#include "ugens/service.hpp"

#include <filesystem>

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace orbita {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::milliseconds kPause{25};

// The file of this plugin. It is also kept from being unloaded, as its thread runs until the
// process ends: a server that quits does not wait for a head.
fs::path pinPlugin() {
    static const char anchor = 0;
#ifdef _WIN32
    HMODULE module = nullptr;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                       &anchor, &module);
    std::wstring name(32768, L'\0');
    name.resize(GetModuleFileNameW(module, name.data(), static_cast<DWORD>(name.size())));
    return name;
#else
    Dl_info info{};
    if (dladdr(&anchor, &info) == 0)
        return {};
    dlopen(info.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
    return info.dli_fname;
#endif
}

// It is in heads/ beside the plugin's folder, or beside the plugin itself. The plugin may be a
// link.
fs::path bundledHead(const fs::path& plugin) {
    std::error_code error;
    for (const fs::path& file : {plugin, fs::canonical(plugin, error)}) {
        for (const fs::path& folder : {file.parent_path().parent_path(), file.parent_path()}) {
            if (!file.empty() && fs::exists(folder / "heads" / "kemar.sofa", error))
                return folder / "heads" / "kemar.sofa";
        }
    }
    return plugin.parent_path().parent_path() / "heads" / "kemar.sofa";
}

class HeadFiles {
public:
    HeadFiles() {
        std::error_code error;
        plugin_ = fs::absolute(pinPlugin(), error);
#ifdef _WIN32
        const wchar_t* home = _wgetenv(L"USERPROFILE");
#else
        const char* home = std::getenv("HOME");
#endif
        home_ = home != nullptr ? fs::path(home).u8string() : "~";
    }

    std::string stampOf(std::string_view path) const try {
        const fs::path file = fs::u8path(resolve(path));
        const auto time = fs::last_write_time(file).time_since_epoch().count();
        return std::to_string(static_cast<long long>(time)) + ' ' +
               std::to_string(fs::file_size(file)) + ' ' + fs::canonical(file).u8string();
    } catch (const std::exception&) {
        return {};
    }

    FilterStore::Result load(const FilterStore::Request& request) const try {
        const std::string path = resolve(request.path);
        const SofaResult read = readSofa(path, EarFilters::kFittedRate);
        if (read.error == SofaError::missing && request.path.empty()) {
            return {nullptr, "the bundled head is missing: there is no file \"" + path +
                                 "\". Install Orbita again, or give the path of a SOFA file."};
        }
        if (read.error != SofaError::none)
            return {nullptr, read.message};
        const std::optional<EarFilters> fitted = fitEarFilters(
            read.head, request.order, request.path.empty() ? Colour::flattened : Colour::kept);
        if (!fitted) {
            return {nullptr,
                    '"' + path + "\" is not a head's response: it is silent, or far too loud."};
        }
        return {
            std::make_shared<BinauralDecoder::Filters>(*fitted, request.order, request.sampleRate),
            read.message};
    } catch (const std::exception& exception) {
        return {nullptr, std::string("its head could not be loaded: ") + exception.what()};
    }

private:
    std::string resolve(std::string_view path) const {
        if (path.empty())
            return bundledHead(plugin_).u8string();
        return path.substr(0, 2) == "~/" ? home_ + std::string(path.substr(1)) : std::string(path);
    }

    fs::path plugin_;
    std::string home_;
};

// It is never freed, as the thread may be at work when the process ends.
FilterStore* store = nullptr;

} // namespace

void startServingHeads() {
    if (store != nullptr)
        return;
    const HeadFiles files;
    store = new FilterStore({[files](std::string_view path) { return files.stampOf(path); },
                             [files](const auto& request) { return files.load(request); }});
    serveForever(*store, kPause);
}

FilterStore& headStore() { return *store; }

} // namespace orbita
