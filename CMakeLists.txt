cmake_minimum_required(VERSION 3.16)
file(STRINGS VERSION version)
project(Orbita VERSION ${version} LANGUAGES CXX)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS VERSION)

option(SCSYNTH "Build the plugin for scsynth" ON)
option(SUPERNOVA "Build the plugin for supernova" ON)
option(NATIVE "Optimise for this computer's processor; the binary may not run on others" OFF)
option(STRICT "Treat warnings as errors" OFF)
option(SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(BUILD_TESTING "Build the tests (needs GoogleTest)" OFF)
set(SC_PATH "" CACHE PATH "A SuperCollider source tree; empty uses the installed headers")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(MSVC)
    message(FATAL_ERROR "Orbita needs the vector types of GCC or Clang. On Windows, use MinGW.")
endif()

include(cmake/SuperCollider.cmake)
include(cmake/Mysofa.cmake)

if(CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT)
    set(CMAKE_INSTALL_PREFIX "${SC_USER_EXTENSIONS}" CACHE PATH "Where Orbita/ goes" FORCE)
endif()

add_subdirectory(plugins)

install(DIRECTORY sc-classes HelpSource examples docs DESTINATION Orbita COMPONENT language)
install(FILES README.md LICENSE VERSION DESTINATION Orbita COMPONENT language)
include(cmake/Packages.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
    if(TARGET mysofa)
        target_compile_definitions(dsp_tests PRIVATE ORBITA_KEMAR="${MYSOFA_HEAD}")
    endif()
endif()
