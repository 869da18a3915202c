orario_layer(orario_commands FOLDER . LINKS orario_formats orario_jobs)
