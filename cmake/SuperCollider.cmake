# Finds SuperCollider's plugin headers, and sets what differs between its versions and platforms:
# SC_INCLUDE_DIRS, SC_PLUGIN_SUFFIX and SC_USER_EXTENSIONS.

if(SC_PATH)
    get_filename_component(sc_root "${SC_PATH}" ABSOLUTE)
    set(sc_headers "${sc_root}/include")
    if(NOT EXISTS "${sc_headers}/plugin_interface/SC_PlugIn.h")
        message(FATAL_ERROR "SC_PATH is '${SC_PATH}', which is not a SuperCollider source tree: "
                            "it has no include/plugin_interface/SC_PlugIn.h.")
    endif()
else()
    find_path(SC_SYSTEM_HEADERS plugin_interface/SC_PlugIn.h PATH_SUFFIXES SuperCollider
              PATHS /usr/include)
    if(NOT SC_SYSTEM_HEADERS)
        message(FATAL_ERROR "SuperCollider's plugin headers are missing. Install them "
                            "(supercollider-dev on Debian), or pass -DSC_PATH=<source tree>.")
    endif()
    set(sc_root "${SC_SYSTEM_HEADERS}")
    set(sc_headers "${SC_SYSTEM_HEADERS}")
endif()

set(SC_INCLUDE_DIRS "${sc_headers}/plugin_interface" "${sc_headers}/common")

# Linux servers load .so files up to plugin API 3, and .scx files after it.
file(STRINGS "${sc_headers}/plugin_interface/SC_InterfaceTable.h" sc_api_line
     REGEX "sc_api_version *=")
string(REGEX REPLACE ".*sc_api_version *= *([0-9]+).*" "\\1" sc_api "${sc_api_line}")
if(APPLE OR WIN32 OR sc_api GREATER 3)
    set(SC_PLUGIN_SUFFIX ".scx")
else()
    set(SC_PLUGIN_SUFFIX ".so")
endif()

if(WIN32)
    file(TO_CMAKE_PATH "$ENV{LOCALAPPDATA}" sc_data_home)
elseif(NOT "$ENV{XDG_DATA_HOME}" STREQUAL "")
    set(sc_data_home "$ENV{XDG_DATA_HOME}")
elseif(APPLE)
    set(sc_data_home "$ENV{HOME}/Library/Application Support")
else()
    set(sc_data_home "$ENV{HOME}/.local/share")
endif()
set(SC_USER_EXTENSIONS "${sc_data_home}/SuperCollider/Extensions")

# A server has many plugins in one process, where an exported symbol could take another's place.
function(orbita_export_entry_points target)
    if(WIN32)
        # Only what is marked is exported. Users have no MinGW runtime.
        target_link_options(${target} PRIVATE -static)
    elseif(APPLE)
        foreach(symbol load api_version server_type)
            target_link_options(${target} PRIVATE "LINKER:-exported_symbol,_${symbol}")
        endforeach()
    else()
        # scsynth 3.14.0 unloads its plugins before it calls their units' destructors.
        target_link_options(${target} PRIVATE LINKER:-z,nodelete
            "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/entry-points.map")
    endif()
endfunction()
