# The fuzzers link these libraries too.
set(CMAKE_FIND_PACKAGE_TARGETS_GLOBAL ON)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(Eigen3 3.4 CONFIG REQUIRED)
find_package(FastFloat CONFIG REQUIRED)
find_package(fmt 9 CONFIG REQUIRED)
find_package(HDF5 1.10 REQUIRED COMPONENTS C)
find_package(hwy 1.0 CONFIG REQUIRED)
find_package(liblzf CONFIG REQUIRED)
find_package(NLopt 2.7 CONFIG REQUIRED)
find_package(nlohmann_json 3.11 CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
find_package(TBB 2021 CONFIG REQUIRED)
find_package(zstd CONFIG REQUIRED)

find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)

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
add_library(mvt_core STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/resources.cpp)
target_include_directories(mvt_core SYSTEM PRIVATE ${MUSTACHE_INCLUDE_DIR})
add_library(mvt::core ALIAS mvt_core)
target_include_directories(mvt_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(mvt_core PUBLIC cxx_std_20)
# Fused multiply-adds would make gain x code + offset differ between processors.
target_compile_options(mvt_core PRIVATE -ffp-contract=off)
target_link_libraries(mvt_core PRIVATE Boost::headers Eigen3::Eigen FastFloat::fast_float fmt::fmt HDF5::HDF5 hwy::hwy liblzf::liblzf
                                       nlohmann_json::nlohmann_json NLopt::nlopt pugixml::pugixml TBB::tbb zstd::libzstd_shared)
mvt_set_warnings(mvt_core)

# Each of these includes itself once per instruction set.
list(FILTER sources INCLUDE REGEX "_kernels\\.cpp$")
set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
