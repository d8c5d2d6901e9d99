find_package(CLI11 2.1 CONFIG REQUIRED)

mvt_glob_sources(sources)
add_executable(mvt ${sources})
target_link_libraries(mvt PRIVATE mvt::core CLI11::CLI11)
target_compile_definitions(mvt PRIVATE MVT_VERSION="${PROJECT_VERSION}")
mvt_set_warnings(mvt)
