file(GLOB_RECURSE dsp CONFIGURE_DEPENDS dsp/*.cpp)
add_library(orbita_dsp STATIC ${dsp})
target_include_directories(orbita_dsp PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
if(HAS_MYSOFA)
    target_link_libraries(orbita_dsp PRIVATE mysofa)
    target_compile_definitions(orbita_dsp PUBLIC ORBITA_HAS_MYSOFA)
endif()

# A fused multiply-add rounds once where sclang rounds twice, and the orbits would part. The two
# -fno flags let loops with square roots and comparisons vectorise; they change no result.
target_compile_options(orbita_dsp PUBLIC
    -ffp-contract=off -fno-math-errno -fno-trapping-math
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wno-psabi
    $<$<BOOL:${STRICT}>:-Werror>
    $<$<BOOL:${NATIVE}>:-march=native>)

if(SANITIZE)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_options(orbita_dsp PUBLIC ${sanitizers} -fno-omit-frame-pointer)
    target_link_options(orbita_dsp PUBLIC ${sanitizers})
endif()

add_executable(calibrate EXCLUDE_FROM_ALL tools/calibrate.cpp tools/measure.cpp)
target_link_libraries(calibrate PRIVATE orbita_dsp -pthread)

add_custom_target(plugins)

file(GLOB ugens CONFIGURE_DEPENDS ugens/*.cpp)
if(SANITIZE)
    # scsynth itself puts units on multiples of 4 bytes.
    set_source_files_properties(${ugens} PROPERTIES COMPILE_OPTIONS -fno-sanitize=alignment)
endif()

function(orbita_add_plugin name)
    add_library(${name} MODULE ${ugens})
    target_link_libraries(${name} PRIVATE orbita_dsp -pthread ${CMAKE_DL_LIBS})
    target_compile_definitions(${name} PRIVATE ORBITA_VERSION="${PROJECT_VERSION}")
    target_include_directories(${name} SYSTEM PRIVATE ${SC_INCLUDE_DIRS})
    set_target_properties(${name} PROPERTIES PREFIX "" SUFFIX "${SC_PLUGIN_SUFFIX}")
    orbita_export_entry_points(${name})
    add_dependencies(plugins ${name})
    install(TARGETS ${name} LIBRARY DESTINATION Orbita/plugins COMPONENT plugins)
endfunction()

if(SCSYNTH)
    orbita_add_plugin(Orbita)
endif()
if(SUPERNOVA)
    orbita_add_plugin(Orbita_supernova)
    target_compile_definitions(Orbita_supernova PRIVATE SUPERNOVA)
endif()
