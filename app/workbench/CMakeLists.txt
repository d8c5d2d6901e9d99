add_executable(mvt-workbench main.cpp)
target_link_libraries(mvt-workbench PRIVATE mvt_ui)
target_compile_definitions(mvt-workbench PRIVATE MVT_VERSION="${PROJECT_VERSION}")
mvt_set_warnings(mvt-workbench)
