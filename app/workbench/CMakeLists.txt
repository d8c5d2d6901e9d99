add_executable(mvt-workbench main.cpp)
target_link_libraries(mvt-workbench PRIVATE mvt_ui)
target_compile_definitions(mvt-workbench PRIVATE MVT_VERSION="${PROJECT_VERSION}")
mvt_set_warnings(mvt-workbench)

qt_add_resources(mvt-workbench icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${PROJECT_SOURCE_DIR}/resources/icons/mvt-workbench.svg)
qt_add_translations(mvt-workbench TS_FILES ${PROJECT_SOURCE_DIR}/translations/mvt_en.ts
                    SOURCES ${PROJECT_SOURCE_DIR}/ui INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}
                    LUPDATE_OPTIONS -pluralonly -locations none -no-obsolete)
