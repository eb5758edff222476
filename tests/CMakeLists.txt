if(CMAKE_CROSSCOMPILING)
    set(GTEST_PATH /usr/src/googletest CACHE PATH "GoogleTest's source, for a cross build")
    add_subdirectory("${GTEST_PATH}" googletest EXCLUDE_FROM_ALL)
    set(gtest gtest_main)
else()
    find_package(GTest REQUIRED)
    set(gtest GTest::GTest GTest::Main)
endif()
include(GoogleTest)

file(GLOB dsp_tests CONFIGURE_DEPENDS dsp/*_test.cpp)
add_executable(dsp_tests ${dsp_tests})
target_link_libraries(dsp_tests PRIVATE orbita_dsp ${gtest})
gtest_discover_tests(dsp_tests TEST_PREFIX "dsp." DISCOVERY_TIMEOUT 60 PROPERTIES LABELS dsp)

# For scripts/cross.
add_executable(fingerprint EXCLUDE_FROM_ALL dsp/fingerprint.cpp)
target_link_libraries(fingerprint PRIVATE orbita_dsp)
if(CMAKE_CROSSCOMPILING)
    return()
endif()

# For scripts/bench.
find_package(benchmark QUIET)
if(benchmark_FOUND)
    add_executable(kernels EXCLUDE_FROM_ALL bench/kernels.cpp)
    target_link_libraries(kernels PRIVATE orbita_dsp benchmark::benchmark)
endif()
add_executable(vst_peer EXCLUDE_FROM_ALL bench/vst_peer.cpp)
target_link_libraries(vst_peer PRIVATE ${CMAKE_DL_LIBS})

# For scripts/score-head.
add_executable(score_head EXCLUDE_FROM_ALL bench/score_head.cpp)
target_link_libraries(score_head PRIVATE orbita_dsp)

add_library(heap_watch MODULE support/heap_watch.cpp)
target_link_libraries(heap_watch PRIVATE ${CMAKE_DL_LIBS})

find_package(Threads REQUIRED)
add_library(sound_card MODULE support/sound_card.cpp)
target_link_libraries(sound_card PRIVATE Threads::Threads)

# The sclang tests run against an installed copy, as users do.
set(stage "${CMAKE_BINARY_DIR}/ignore")
add_test(NAME uninstall COMMAND "${CMAKE_COMMAND}" -E remove_directory "${stage}")
add_test(NAME install
    COMMAND "${CMAKE_COMMAND}" --install "${CMAKE_BINARY_DIR}" --prefix "${stage}")
set_tests_properties(uninstall install PROPERTIES FIXTURES_SETUP installed)
set_tests_properties(install PROPERTIES DEPENDS uninstall)

# Roughly the seconds that the longest tests take, so that CTest starts them first even in a fresh
# build. It orders the others by their earlier runs.
set(cost_TestQuark 250)
set(cost_TestScripts 200)
set(cost_TestWatchdog 150)
set(cost_TestHelpExamples 110)
set(cost_TestAnalysis 80)
set(cost_TestLiveFrames 90) # With its wait for the lock below.
set(cost_TestExamples 80)
set(cost_TestPitfalls 70)
set(cost_TestPitfallsOfNaN 60)
set(cost_TestLive 60)
set(cost_TestTypedSystems 60)
set(cost_TestLargeRender 55)
set(cost_TestLiveHabits 50)
set(cost_TestPackages 50)

function(orbita_add_sclang_test name label class server)
    add_test(NAME ${name} COMMAND "${PROJECT_SOURCE_DIR}/scripts/lib/sclang"
        --extension "${stage}/Orbita" --extension "${CMAKE_CURRENT_SOURCE_DIR}"
        --stall 45 --timeout 800
        "${CMAKE_CURRENT_SOURCE_DIR}/support/run.scd" ${class} ${server})
    # scripts/test says what PROCESSORS counts.
    set_tests_properties(${name} PROPERTIES
        FIXTURES_REQUIRED installed LABELS ${label} PROCESSORS 4)
    if(DEFINED cost_${class})
        set_tests_properties(${name} PROPERTIES COST ${cost_${class}})
    endif()
    # An interpreter that is starved of time would miss its cues, so those tests come last.
    if(label STREQUAL "live")
        # The test of the heap keeps no time, and is the one that plays on JACK.
        set(library "ORBITA_SOUND_CARD=$<TARGET_FILE:sound_card>")
        if(class STREQUAL "TestLiveHeap")
            set(library "ORBITA_HEAP_WATCH=$<TARGET_FILE:heap_watch>")
        endif()
        set_tests_properties(${name} PROPERTIES DEPENDS "${busy_tests}" PROCESSORS 3
            # An error in what runs on a clock is only posted.
            FAIL_REGULAR_EXPRESSION "not understood"
            ENVIRONMENT "${library}")
        # These keep their interpreters busy, so only one of them runs at a time.
        if(class MATCHES "Frames|HelpExamples")
            set_tests_properties(${name} PROPERTIES RESOURCE_LOCK busy_interpreter)
        endif()
    else()
        set(busy_tests ${busy_tests} ${name} PARENT_SCOPE)
    endif()
endfunction()

# Each class is a test; those that need a server run once on each.
foreach(label render scripts lang live)
    file(GLOB files CONFIGURE_DEPENDS ${label}/Test*.sc)
    foreach(file ${files})
        get_filename_component(class "${file}" NAME_WE)
        if(label MATCHES "lang|scripts")
            orbita_add_sclang_test(${label}.${class} ${label} ${class} scsynth)
        else()
            orbita_add_sclang_test(${label}.${class}.scsynth ${label} ${class} scsynth)
            orbita_add_sclang_test(${label}.${class}.supernova ${label} ${class} supernova)
        endif()
    endforeach()
endforeach()
