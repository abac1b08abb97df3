"""Fine-tuning the encoder's upper layers on finished pairs: the slow tier of learning."""
