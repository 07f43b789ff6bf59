import './context.js';
import '../widgets/template/index.js';
