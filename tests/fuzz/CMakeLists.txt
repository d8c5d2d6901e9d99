# The fuzzer takes only these folders of core, whole: the rest would take minutes to compile with sanitizers.
set(layers "(base|pulse|io)")

function(mvt_add_fuzz_program program)
    add_executable(${program} ${ARGN} libfuzzer_entry.cpp targets.cpp
                              ../support/container_samples.cpp
                              ../support/instrument_files.cpp ../support/instrument_samples.cpp
                              ../support/root_files.cpp ../support/root_samples.cpp)
    target_include_directories(${program} PRIVATE ${PROJECT_SOURCE_DIR} $<TARGET_PROPERTY:mvt_core,INCLUDE_DIRECTORIES>)
    get_target_property(libraries mvt_core LINK_LIBRARIES)
    target_link_libraries(${program} PRIVATE ${libraries})
endfunction()

# Every test build links the fuzzer's sources with core's objects of those folders, and with no others. Whatever would
# break the fuzzer's link therefore breaks this one, and no part of core is compiled twice.
mvt_add_fuzz_program(mvt-fuzz-seeds run_seeds.cpp
    "$<FILTER:$<TARGET_OBJECTS:mvt_core>,INCLUDE,mvt_core\\.dir[./]+(Unity/unity_)?mvt[/_]${layers}[/_]>")
target_compile_options(mvt-fuzz-seeds PRIVATE -O0 -Wall -Wextra -Wno-missing-field-initializers)
set_target_properties(mvt-fuzz-seeds PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_test(NAME fuzz/seeds COMMAND mvt-fuzz-seeds)

if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    get_target_property(readers mvt_core SOURCES)
    list(FILTER readers INCLUDE REGEX "/core/mvt/${layers}/.*\\.cpp$")
    mvt_add_fuzz_program(mvt-fuzz EXCLUDE_FROM_ALL ${readers})
    mvt_batch_by_folder(mvt-fuzz)
    list(FILTER readers INCLUDE REGEX "_kernels\\.cpp$")
    set_source_files_properties(${readers} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_compile_definitions(mvt-fuzz PRIVATE $<TARGET_PROPERTY:mvt_core,COMPILE_DEFINITIONS> _GLIBCXX_ASSERTIONS)
    set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
    target_compile_options(mvt-fuzz PRIVATE ${sanitizers} -O1 -gline-tables-only)
    target_link_options(mvt-fuzz PRIVATE ${sanitizers})
endif()
