orario_layer(orario_ui FOLDER . LINKS orario_formats orario_jobs Qt6::Widgets)
target_link_libraries(orario_ui PRIVATE Qt6::Charts Qt6::PrintSupport)
set_target_properties(orario_ui PROPERTIES AUTOMOC ON)

file(GLOB bundled CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/samples/*.orario
     ${PROJECT_SOURCE_DIR}/resources/icons/*.png)
qt_add_resources(orario_ui bundled PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${bundled})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(orario_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
