orario_layer(orario_commands FOLDER . LINKS orario_io orario_jobs)
