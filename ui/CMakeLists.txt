mvt_glob_sources(sources)
add_library(mvt_ui STATIC ${sources})
set_target_properties(mvt_ui PROPERTIES AUTOMOC ON)
target_include_directories(mvt_ui PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(mvt_ui PUBLIC mvt::core Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6 PRIVATE Qt6::Charts Qt6::Svg)
target_compile_definitions(mvt_ui PUBLIC QCUSTOMPLOT_USE_LIBRARY)
mvt_set_warnings(mvt_ui)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(mvt_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(mvt_ui TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent -nounfinished)
qt_add_resources(mvt_ui translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
