export const MODEL_EXTENSIONS = ['.rapid', '.zen'];
export const JSON_EXTENSIONS = ['.json', '.jsonl'];
