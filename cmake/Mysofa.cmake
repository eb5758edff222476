find_library(MYSOFA_ARCHIVE libmysofa.a)
find_library(ZLIB_ARCHIVE libz.a)
find_file(MYSOFA_HEAD MIT_KEMAR_normal_pinna.sofa PATHS /usr/share/libmysofa)
if(MYSOFA_ARCHIVE AND ZLIB_ARCHIVE AND MYSOFA_HEAD AND NOT CMAKE_CROSSCOMPILING)
    add_library(mysofa INTERFACE)
    # libmysofa has a function `load`, which is also the name of a plugin's entry point.
    set(renamed "${CMAKE_BINARY_DIR}/libmysofa_renamed.a")
    execute_process(COMMAND "${CMAKE_OBJCOPY}" --redefine-sym load=mysofa_own_load
        "${MYSOFA_ARCHIVE}" "${renamed}")
    target_link_libraries(mysofa INTERFACE "${renamed}" "${ZLIB_ARCHIVE}")
    install(FILES "${MYSOFA_HEAD}" DESTINATION Orbita/heads RENAME kemar.sofa COMPONENT plugins)
endif()
