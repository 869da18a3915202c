orario_layer(orario_commands FOLDER . LINKS orario_print orario_jobs)
