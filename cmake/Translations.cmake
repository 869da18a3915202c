find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# Builds the translations into a target, so that the programs find them wherever they are run from.
function(orario_add_translations target)
    file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
    qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)
    qt_add_resources(${target} translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
endfunction()
