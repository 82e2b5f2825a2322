{
  "nodes": [
    {
      "id": "in",
      "type": "inputparameters",
      "parameters": [
        { "name": "numbers", "type": "LONGARRAY" },
        { "name": "gate", "type": "STRING" }
      ]
    },
    { "id": "each", "type": "iterator" },
    { "id": "double", "type": "task", "task_name": "gated_again" },
    { "id": "files", "type": "aggregator" },
    { "id": "sum", "type": "task", "task_name": "sum_files" },
    { "id": "out", "type": "outputparameters" }
  ],
  "edges": [
    { "from": "in", "from_parameters": ["numbers"], "to": "each", "to_parameters": [""] },
    { "from": "each", "from_parameters": [""], "to": "double", "to_parameters": ["n"] },
    { "from": "in", "from_parameters": ["gate"], "to": "double", "to_parameters": ["gate"] },
    { "from": "double", "from_parameters": ["file"], "to": "files", "to_parameters": [""] },
    { "from": "files", "from_parameters": ["output"], "to": "sum", "to_parameters": ["files"] },
    { "from": "double", "from_parameters": ["twice"], "to": "out", "to_parameters": [""] },
    { "from": "sum", "from_parameters": ["total"], "to": "out", "to_parameters": [""] }
  ]
}
