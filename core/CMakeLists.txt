# The fuzzers link these libraries too.
set(CMAKE_FIND_PACKAGE_TARGETS_GLOBAL ON)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(dragonbox 1.1 CONFIG REQUIRED)
find_package(Eigen3 3.4 CONFIG REQUIRED)
find_package(FastFloat CONFIG REQUIRED)
find_package(nlohmann_json 3.11 CONFIG REQUIRED)
find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
include(linked_libraries.cmake)

# Profiles and templates are compiled in, so that the programs work wherever they are copied.
file(GLOB resources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/resources
     ${PROJECT_SOURCE_DIR}/resources/hardware/*.json ${PROJECT_SOURCE_DIR}/resources/templates/*.mustache)
set(resource_rows "")
foreach(resource IN LISTS resources)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/${resource})
    file(READ ${PROJECT_SOURCE_DIR}/resources/${resource} text)
    string(APPEND resource_rows "Resource{\"${resource}\", R\"resource(${text})resource\"},\n")
endforeach()
configure_file(mvt/base/resources.cpp.in resources.cpp @ONLY)

mvt_glob_sources(sources)
add_library(mvt_core STATIC ${sources})
mvt_batch_by_folder(mvt_core)
target_sources(mvt_core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/resources.cpp)
add_library(mvt::core ALIAS mvt_core)
# The same objects go into the programs and into the Python module. Nothing replaces their functions at run time, so
# the compiler may still inline them.
set_target_properties(mvt_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_options(mvt_core PRIVATE -fno-semantic-interposition)
target_include_directories(mvt_core SYSTEM PRIVATE ${MUSTACHE_INCLUDE_DIR} ${XXHASH_INCLUDE_DIR})
# Only these are installed, and kept from release to release.
target_sources(mvt_core PUBLIC FILE_SET HEADERS FILES mvt/mvt.hpp mvt/base/error.hpp mvt/base/message.hpp)
target_compile_features(mvt_core PUBLIC cxx_std_20)
target_compile_definitions(mvt_core PRIVATE MVT_VERSION="${PROJECT_VERSION}")
# Fused multiply-adds would make gain x code + offset differ between processors.
target_compile_options(mvt_core PRIVATE -ffp-contract=off)
target_link_libraries(mvt_core PRIVATE
    "$<BUILD_INTERFACE:Boost::headers;Eigen3::Eigen;FastFloat::fast_float;nlohmann_json::nlohmann_json>"
    $<BUILD_INTERFACE:dragonbox::dragonbox>
    fmt::fmt HDF5::HDF5 hwy::hwy LibArchive::LibArchive liblzf::liblzf LibLZMA::LibLZMA matio::matio mvt::lz4
    NLopt::nlopt pugixml::pugixml TBB::tbb ZLIB::ZLIB zstd::libzstd_shared)
mvt_set_warnings(mvt_core)

# Each of these includes itself once per instruction set.
list(FILTER sources INCLUDE REGEX "_kernels\\.cpp$")
set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mvt)
write_basic_package_version_file(mvt-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS mvt_core EXPORT mvt-targets ARCHIVE COMPONENT Library FILE_SET HEADERS COMPONENT Library)
install(EXPORT mvt-targets NAMESPACE mvt:: DESTINATION ${package_folder} COMPONENT Library)
install(FILES mvt-config.cmake linked_libraries.cmake ${CMAKE_CURRENT_BINARY_DIR}/mvt-config-version.cmake
        DESTINATION ${package_folder} COMPONENT Library)
