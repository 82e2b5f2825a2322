{
  "description": "Snow depth and water equivalent from a folder of profiles, each with a layer of the same name.",
  "nodes": [
    {
      "id": "inputs",
      "type": "inputparameters",
      "parameters": [
        { "name": "folder", "type": "ENVIURI", "description": "Holds line1.rd3, line1.csv, line2.rd3…" },
        { "name": "density", "type": "DOUBLE", "description": "Of the snow, in g/cm³" },
        { "name": "velocity", "type": "DOUBLE", "description": "In m/ns. Default: from the density" },
        { "name": "first_arrival", "type": "DOUBLE", "description": "The direct wave's sample. Default: 0" },
        { "name": "direct_wave", "type": "BOOLEAN", "description": "Adds the direct wave's travel time" },
        { "name": "profiles", "type": "STRING", "default": "*.rd3" }
      ]
    },
    { "id": "profiles", "type": "task", "task_name": "list_files" },
    { "id": "layers", "type": "task", "task_name": "find_layer_files" },
    { "id": "survey", "type": "task", "task_name": "compute_depth_statistics", "comment": "All lines pooled" },
    { "id": "each_profile", "type": "iterator" },
    { "id": "its_layer", "type": "arrayextractor" },
    { "id": "line", "type": "task", "task_name": "compute_depth_statistics", "comment": "One line" },
    { "id": "lines", "type": "aggregator" },
    { "id": "outputs", "type": "outputparameters" }
  ],
  "edges": [
    { "from": "inputs", "from_parameters": ["folder", "profiles"], "to": "profiles", "to_parameters": ["folder", "pattern"] },
    { "from": "profiles", "from_parameters": ["files"], "to": "layers", "to_parameters": ["gpr_files"] },

    { "from": "profiles", "from_parameters": ["files"], "to": "survey", "to_parameters": ["gpr_files"] },
    { "from": "layers", "from_parameters": ["roi_files"], "to": "survey", "to_parameters": ["roi_files"] },
    { "from": "inputs", "from_parameters": ["density", "velocity"], "to": "survey", "to_parameters": ["density", "ground_velocity"] },
    { "from": "inputs", "from_parameters": ["first_arrival", "direct_wave"], "to": "survey", "to_parameters": ["first_arrival", "direct_wave_adjustment"] },
    { "from": "survey", "from_parameters": ["total_measurements", "mean_depth_meters", "mean_swe_gcm2", "stddev_swe_gcm2"], "to": "outputs", "to_parameters": [""] },

    { "from": "profiles", "from_parameters": ["files"], "to": "each_profile", "to_parameters": [""] },
    { "from": "layers", "from_parameters": ["roi_files"], "to": "its_layer", "to_parameters": ["input_array"] },
    { "from": "each_profile", "from_parameters": ["index"], "to": "its_layer", "to_parameters": ["indices"] },
    { "from": "each_profile", "from_parameters": [""], "to": "line", "to_parameters": ["gpr_files"] },
    { "from": "its_layer", "from_parameters": ["output_element"], "to": "line", "to_parameters": ["roi_files"] },
    { "from": "inputs", "from_parameters": ["density", "velocity"], "to": "line", "to_parameters": ["density", "ground_velocity"] },
    { "from": "inputs", "from_parameters": ["first_arrival", "direct_wave"], "to": "line", "to_parameters": ["first_arrival", "direct_wave_adjustment"] },
    { "from": "line", "from_parameters": ["mean_swe_gcm2"], "to": "lines", "to_parameters": [""] },
    { "from": "profiles", "from_parameters": ["files"], "to": "outputs", "to_parameters": ["lines"] },
    { "from": "lines", "from_parameters": ["output"], "to": "outputs", "to_parameters": ["line_swe_gcm2"] }
  ]
}
