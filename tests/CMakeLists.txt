find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(Eigen3 3.4 CONFIG REQUIRED)
find_package(rapidcheck CONFIG REQUIRED)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.hpp)
add_library(mvt_test_support STATIC ${support})
target_include_directories(mvt_test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(mvt_test_support PUBLIC mvt::core Qt6::Test Boost::headers)
target_compile_definitions(mvt_test_support PRIVATE MVT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Few executables keep linking short. Each *_test.cpp is one CTest test, named after its path.
function(mvt_add_test_program program)
    list(TRANSFORM ARGN APPEND /*.?pp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
    add_executable(${program} ${sources})
    set_target_properties(${program} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    # Tests are quick to run and slow to optimise.
    target_compile_options(${program} PRIVATE -O0 -Wall -Wextra -Wno-missing-field-initializers)
    target_link_libraries(${program} PRIVATE mvt_test_support)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        string(REGEX REPLACE "_test\\.cpp$" "" name ${source})
        add_test(NAME ${name} COMMAND ${program} ${source})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    endforeach()
endfunction()

mvt_add_test_program(mvt-core-tests core cli)
target_link_libraries(mvt-core-tests PRIVATE Eigen3::Eigen nlohmann_json::nlohmann_json rapidcheck)
target_compile_definitions(mvt-core-tests PRIVATE MVT_PROGRAM="$<TARGET_FILE:mvt>")
add_dependencies(mvt-core-tests mvt)

if(MVT_BUILD_WORKBENCH)
    mvt_add_test_program(mvt-ui-tests ui)
    target_link_libraries(mvt-ui-tests PRIVATE mvt_ui)
    target_compile_definitions(mvt-ui-tests PRIVATE MVT_WORKBENCH_PROGRAM="$<TARGET_FILE:mvt-workbench>"
                                                    MVT_PROGRAM="$<TARGET_FILE:mvt>")
    add_dependencies(mvt-ui-tests mvt-workbench mvt)
    add_test(NAME translations COMMAND python3 ${PROJECT_SOURCE_DIR}/translations/update.py --check)
endif()

# A library built with sanitizers links only into programs that have them too.
if(NOT MVT_SANITIZERS)
    add_test(NAME packaging/library COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/library.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    if(MVT_BUILD_WORKBENCH)
        add_test(NAME packaging/deb COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/deb.sh ${PROJECT_BINARY_DIR})
    endif()
endif()

if(MVT_BUILD_PYTHON)
    find_package(Python REQUIRED COMPONENTS Interpreter)
    file(GLOB python_suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} python/*_test.py)
    foreach(suite IN LISTS python_suites)
        string(REGEX REPLACE "_test\\.py$" "" name ${suite})
        add_test(NAME ${name} COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider
                                      ${CMAKE_CURRENT_SOURCE_DIR}/${suite})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT
                             "PYTHONPATH=${PROJECT_BINARY_DIR}/python;MVT_PROGRAM=$<TARGET_FILE:mvt>")
    endforeach()
    add_test(NAME packaging/python COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/python.sh ${PROJECT_SOURCE_DIR}
                                           ${PROJECT_BINARY_DIR} ${Python_EXECUTABLE})
endif()

add_executable(mvt-example EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/docs/example/ladder.cpp)
target_link_libraries(mvt-example PRIVATE mvt::core)

# The benchmark is built only on request. Its sources are linted with the rest.
set(sample_writers support/instrument_files.cpp support/instrument_samples.cpp)

find_package(benchmark CONFIG QUIET)
# TinySolver is one header; the rest of Ceres is not needed.
find_path(CERES_INCLUDE_DIR ceres/tiny_solver.h)
if(benchmark_FOUND AND CERES_INCLUDE_DIR)
    file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(mvt-bench EXCLUDE_FROM_ALL ${benchmarks} ${sample_writers} support/root_files.cpp
                   support/root_samples.cpp)
    target_include_directories(mvt-bench PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_definitions(mvt-bench PRIVATE MVT_BENCH_DIR="${CMAKE_CURRENT_SOURCE_DIR}/bench"
                                                 MVT_PROGRAM="$<TARGET_FILE:mvt>")
    target_include_directories(mvt-bench SYSTEM PRIVATE ${CERES_INCLUDE_DIR})
    add_dependencies(mvt-bench mvt)
    if(MVT_BUILD_PYTHON)
        add_dependencies(mvt-bench mvt-python)
        target_compile_definitions(mvt-bench PRIVATE MVT_PYTHON_PATH="${PROJECT_BINARY_DIR}/python")
    endif()
    target_link_libraries(mvt-bench PRIVATE mvt::core benchmark::benchmark Eigen3::Eigen)
    if(MVT_BUILD_WORKBENCH)
        add_executable(mvt-bench-window EXCLUDE_FROM_ALL bench/window/window.cpp bench/paper_data.cpp ${sample_writers})
        target_link_libraries(mvt-bench-window PRIVATE mvt_ui Qt6::Test benchmark::benchmark)
    endif()
endif()

add_subdirectory(fuzz)
