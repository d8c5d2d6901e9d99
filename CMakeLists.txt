cmake_minimum_required(VERSION 3.25)
# C is for FindHDF5, which probes with the C compiler.
project(mvt VERSION 0.1.0 LANGUAGES C CXX)

option(MVT_BUILD_WORKBENCH "Build the desktop program, which needs Qt" ${PROJECT_IS_TOP_LEVEL})
option(MVT_BUILD_PYTHON "Build the Python package, which needs pybind11" OFF)
option(MVT_BUILD_TESTS "Build the tests, which need Qt Test" ${PROJECT_IS_TOP_LEVEL})
option(MVT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning in the product's source" OFF)

set(MVT_SANITIZERS "" CACHE STRING "For -fsanitize, such as address,undefined or thread")
if(MVT_SANITIZERS)
    add_compile_options(-fsanitize=${MVT_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    # Instrumented Eigen code gives GCC false alarms.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    add_link_options(-fsanitize=${MVT_SANITIZERS})
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

# Nearly all the time of a build goes into library headers, which the sources of a batch share.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)
endif()
include(GNUInstallDirs)

function(mvt_set_warnings target)
    # Designated initialisers leave out fields on purpose.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                                             -Wno-sign-conversion -Wno-missing-field-initializers)
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${MVT_WARNINGS_AS_ERRORS})
endfunction()

# Qt 6.4's moc cannot parse these standard headers, and needs nothing from them.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS -D_GLIBCXX_FILESYSTEM)

# Every source and header below the calling folder.
function(mvt_glob_sources variable)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.hpp)
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Batches the sources folder by folder, so that a new file rebuilds only its neighbours, and a name in an unnamed
# namespace has to be unique only within its folder.
function(mvt_batch_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder)
        string(MAKE_C_IDENTIFIER "${folder}" batch)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${batch})
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(app/cli)
if(MVT_BUILD_WORKBENCH)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts PrintSupport Svg LinguistTools)
    # After Qt, whose targets it names. Without the suffix it is the Qt 5 build.
    find_package(QCustomPlotQt6 REQUIRED)
    add_subdirectory(ui)
    add_subdirectory(app/workbench)
endif()
if(MVT_BUILD_PYTHON)
    add_subdirectory(app/python)
endif()
add_subdirectory(resources/linux)
if(MVT_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
