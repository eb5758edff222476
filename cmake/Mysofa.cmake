# Makes the target mysofa, which is libmysofa with zlib, and installs its KEMAR head. If they cannot
# be had there is no such target, and Orbita is built without them.

include(CheckLanguage)
include("${CMAKE_CURRENT_LIST_DIR}/Libraries.cmake")

# Only what reads a file is compiled, and only that is downloaded: libmysofa 1.3.4 and zlib 1.3.1.
set(kemar MIT_KEMAR_normal_pinna.sofa)
set(mysofa_url
    https://raw.githubusercontent.com/hoene/libmysofa/7a0c07111a3d7230ec534e08925c24a7525f33c0)
set(mysofa_hash 1d626f79ed554bfda9f8f1f4023bf1a9297a9213717ac17cf4826a4c943a11cc)
set(mysofa_files LICENSE share/${kemar} src/hdf/btree.c src/hdf/dataobject.c src/hdf/fractalhead.c
    src/hdf/gcol.c src/hdf/gunzip.c src/hdf/superblock.c src/hrtf/reader.c src/hrtf/tools.c
    src/hdf/reader.h src/hrtf/mysofa.h src/hrtf/portable_endian.h src/hrtf/tools.h)
set(zlib_url https://raw.githubusercontent.com/madler/zlib/51b7f2abdade71cd9bb0e7a373ef2610ec6f9daf)
set(zlib_hash ec2da2adb34c4dc0a18c06e6fb563400b6f25b7b8ddbf76001c24bf2cc16198a)
set(zlib_files LICENSE adler32.c inffast.c inflate.c inftrees.c uncompr.c zutil.c
    gzguts.h inffast.h inffixed.h inflate.h inftrees.h zconf.h zlib.h zutil.h)

orbita_find_tree(ZLIB inflate.c)
if(NOT ZLIB_TREE AND SYSTEM_LIBRARIES)
    orbita_find_archive(zlib libz.a zlib.h "uncompress(0, 0, 0, 0)")
endif()
if(NOT ZLIB_TREE AND NOT TARGET zlib)
    orbita_download_tree(ZLIB ${zlib_url} ${zlib_hash} ${zlib_files})
endif()

orbita_find_tree(MYSOFA src/hrtf/reader.c)
if(SYSTEM_LIBRARIES)
    if(NOT EXISTS "${SYSTEM_KEMAR}")
        unset(SYSTEM_KEMAR CACHE)
    endif()
    find_file(SYSTEM_KEMAR ${kemar} PATHS ${CMAKE_PREFIX_PATH} ${CMAKE_SYSTEM_PREFIX_PATH}
        PATH_SUFFIXES share/libmysofa)
    set(MYSOFA_HEAD "${SYSTEM_KEMAR}")
endif()
if(NOT MYSOFA_TREE AND MYSOFA_HEAD AND TARGET zlib)
    orbita_find_archive(mysofa libmysofa.a mysofa.h "mysofa_load_data(0, 0, 0)" zlib)
endif()
if(NOT MYSOFA_TREE AND NOT TARGET mysofa)
    orbita_download_tree(MYSOFA ${mysofa_url} ${mysofa_hash} ${mysofa_files})
endif()
if(MYSOFA_TREE AND EXISTS "${MYSOFA_TREE}/share/${kemar}")
    set(MYSOFA_HEAD "${MYSOFA_TREE}/share/${kemar}")
endif()

if(MYSOFA_TREE)
    check_language(C)
endif()
if(NOT TARGET mysofa AND NOT (MYSOFA_TREE AND MYSOFA_HEAD))
    string(CONCAT lack "libmysofa and its KEMAR head. Install libmysofa-dev and zlib1g-dev, or "
        "set MYSOFA_PATH to libmysofa's source, or pass -DDOWNLOAD=ON when you are online")
elseif(NOT TARGET zlib AND NOT ZLIB_TREE)
    string(CONCAT lack "zlib. Install zlib1g-dev, or set ZLIB_PATH to zlib's source, or pass "
        "-DDOWNLOAD=ON when you are online")
elseif(MYSOFA_TREE AND NOT CMAKE_C_COMPILER)
    unset(CMAKE_C_COMPILER CACHE)
    set(lack "a C compiler, for libmysofa")
endif()
if(DEFINED lack)
    message(WARNING "RoomBinaural will not work, as the build lacks ${lack}.")
    return()
endif()

if(MYSOFA_TREE)
    enable_language(C)
    if(ZLIB_TREE)
        orbita_compile_tree(zlib "${ZLIB_TREE}" ${zlib_files})
        target_compile_definitions(zlib PRIVATE NO_GZIP)
        target_include_directories(zlib SYSTEM PUBLIC "${ZLIB_TREE}")
    endif()
    # These stand in for what libmysofa's own build writes. Version 1.3.1 includes "../config.h".
    set(written "${PROJECT_BINARY_DIR}/mysofa")
    file(GENERATE OUTPUT "${written}/export/mysofa_export.h" CONTENT "#define MYSOFA_EXPORT\n")
    file(GENERATE OUTPUT "${written}/config.h" CONTENT "")
    orbita_compile_tree(mysofa "${MYSOFA_TREE}" ${mysofa_files})
    target_compile_definitions(mysofa PRIVATE [[CMAKE_INSTALL_PREFIX=""]]
        CPACK_PACKAGE_VERSION_MAJOR=0 CPACK_PACKAGE_VERSION_MINOR=0 CPACK_PACKAGE_VERSION_PATCH=0)
    target_include_directories(mysofa SYSTEM
        PUBLIC "${MYSOFA_TREE}/src/hrtf" "${written}/export" PRIVATE "${written}")
    target_link_libraries(mysofa PUBLIC zlib)
    message(STATUS "libmysofa: ${MYSOFA_TREE}")
else()
    target_link_libraries(mysofa INTERFACE zlib)
    message(STATUS "libmysofa: ${MYSOFA_ARCHIVE}")
endif()
set(HAS_MYSOFA ON)

# They are part of the plugins, which are all that the quark installs.
get_filename_component(MYSOFA_HEAD "${MYSOFA_HEAD}" REALPATH)
install(FILES "${MYSOFA_HEAD}" DESTINATION Orbita/heads RENAME kemar.sofa COMPONENT plugins)
install(FILES notices/kemar.txt DESTINATION Orbita/heads COMPONENT plugins)
install(FILES notices/libmysofa.txt notices/zlib.txt DESTINATION Orbita/notices COMPONENT plugins)
