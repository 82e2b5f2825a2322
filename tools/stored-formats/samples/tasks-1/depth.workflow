{
  "schema": "gpr_workflow_1.0",
  "nodes": [
    { "id": "in", "type": "inputparameters", "parameters": [{ "name": "sample", "type": "DOUBLE" }] },
    {
      "id": "depth",
      "type": "task",
      "task_name": "get_gpr_depth",
      "static_input": { "num_samples": 100, "time_window": 50, "ground_velocity": 0.2 }
    },
    { "id": "out", "type": "outputparameters" }
  ],
  "edges": [
    { "from": "in", "from_parameters": ["sample"], "to": "depth", "to_parameters": ["current_sample"] },
    { "from": "depth", "from_parameters": ["depth"], "to": "out", "to_parameters": [""] }
  ]
}
