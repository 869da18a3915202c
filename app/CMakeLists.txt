add_executable(orario-cli orario_cli.cpp)
target_link_libraries(orario-cli PRIVATE orario_commands)

add_executable(orario WIN32 orario.cpp)
target_link_libraries(orario PRIVATE orario_ui)
