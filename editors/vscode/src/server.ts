import { serve } from '../../../src/cli/lsp/server.js';

serve();
