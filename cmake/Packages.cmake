# What CPack makes: a ZIP of the folder Orbita, and with -G DEB a Debian package of the same folder.

if(APPLE AND CMAKE_OSX_ARCHITECTURES MATCHES ";")
    set(processor universal)
else()
    set(processor ${CMAKE_SYSTEM_PROCESSOR})
endif()

set(CPACK_GENERATOR ZIP)
set(CPACK_PACKAGE_FILE_NAME "Orbita-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${processor}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Moves and makes sound with chaotic systems, in SuperCollider")
set(CPACK_PACKAGE_CONTACT "The Orbita authors")
set(CPACK_INCLUDE_TOPLEVEL_DIRECTORY OFF)
set(CPACK_PROJECT_CONFIG_FILE "${CMAKE_CURRENT_LIST_DIR}/PackageOptions.cmake")
if(NOT APPLE)
    set(CPACK_STRIP_FILES ON)
endif()

set(CPACK_DEBIAN_PACKAGE_NAME supercollider-orbita)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Panners for rings, domes and AmbiX, in-tune oscillators, and classes that\nplay them live or render them, for scsynth and supernova.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "supercollider-language (>= 1:3.13), supercollider-server | supercollider-supernova")
# A server refuses a plugin of another API version, which changes with 3.15.
if(sc_api EQUAL 3)
    set(CPACK_DEBIAN_PACKAGE_BREAKS "supercollider-server (>= 1:3.15), supercollider-supernova (>= 1:3.15)")
endif()

include(CPack)
