import { z } from 'zod';

// zod probes for eval when a schema is built, which the content security policy reports. Import this first.
z.config({ jitless: true });
