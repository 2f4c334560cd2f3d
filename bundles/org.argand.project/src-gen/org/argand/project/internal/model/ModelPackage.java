/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import java.util.BitSet;

import org.argand.core.Notice;

import org.argand.core.circuit.FittedCircuit;

import org.argand.core.plot.Series;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.argand.project.internal.model.ModelFactory
 * @model kind="package"
 * @generated
 */
public class ModelPackage extends EPackageImpl {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNS_URI = "urn:argand:project";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNS_PREFIX = "argand";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final ModelPackage eINSTANCE = org.argand.project.internal.model.ModelPackage.init();

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.ProjectNode <em>Project Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ProjectNode
	 * @see org.argand.project.internal.model.ModelPackage#getProjectNode()
	 * @generated
	 */
	public static final int PROJECT_NODE = 0;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_NODE__NOTES = 0;

	/**
	 * The feature id for the '<em><b>Sample</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_NODE__SAMPLE = 1;

	/**
	 * The feature id for the '<em><b>Dataset</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_NODE__DATASET = 2;

	/**
	 * The feature id for the '<em><b>Circuit</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_NODE__CIRCUIT = 3;

	/**
	 * The feature id for the '<em><b>Result</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_NODE__RESULT = 4;

	/**
	 * The feature id for the '<em><b>Property</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_NODE__PROPERTY = 5;

	/**
	 * The number of structural features of the '<em>Project Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_NODE_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.ItemNode <em>Item Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ItemNode
	 * @see org.argand.project.internal.model.ModelPackage#getItemNode()
	 * @generated
	 */
	public static final int ITEM_NODE = 1;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ITEM_NODE__ID = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ITEM_NODE__NAME = 1;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ITEM_NODE__NOTES = 2;

	/**
	 * The number of structural features of the '<em>Item Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ITEM_NODE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.SampleNode <em>Sample Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.SampleNode
	 * @see org.argand.project.internal.model.ModelPackage#getSampleNode()
	 * @generated
	 */
	public static final int SAMPLE_NODE = 2;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SAMPLE_NODE__ID = ITEM_NODE__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SAMPLE_NODE__NAME = ITEM_NODE__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SAMPLE_NODE__NOTES = ITEM_NODE__NOTES;

	/**
	 * The number of structural features of the '<em>Sample Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SAMPLE_NODE_FEATURE_COUNT = ITEM_NODE_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.DatasetNode <em>Dataset Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.DatasetNode
	 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode()
	 * @generated
	 */
	public static final int DATASET_NODE = 3;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__ID = ITEM_NODE__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__NAME = ITEM_NODE__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__NOTES = ITEM_NODE__NOTES;

	/**
	 * The feature id for the '<em><b>Sample</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__SAMPLE = ITEM_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Mask</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__MASK = ITEM_NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__DATA = ITEM_NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Hidden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__HIDDEN = ITEM_NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Colour</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__COLOUR = ITEM_NODE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Fit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__FIT = ITEM_NODE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Setup</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE__SETUP = ITEM_NODE_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Dataset Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATASET_NODE_FEATURE_COUNT = ITEM_NODE_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.CircuitNode <em>Circuit Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.CircuitNode
	 * @see org.argand.project.internal.model.ModelPackage#getCircuitNode()
	 * @generated
	 */
	public static final int CIRCUIT_NODE = 4;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCUIT_NODE__ID = ITEM_NODE__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCUIT_NODE__NAME = ITEM_NODE__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCUIT_NODE__NOTES = ITEM_NODE__NOTES;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCUIT_NODE__TEXT = ITEM_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Parameter</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCUIT_NODE__PARAMETER = ITEM_NODE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Circuit Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCUIT_NODE_FEATURE_COUNT = ITEM_NODE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.ParameterNode <em>Parameter Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ParameterNode
	 * @see org.argand.project.internal.model.ModelPackage#getParameterNode()
	 * @generated
	 */
	public static final int PARAMETER_NODE = 5;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PARAMETER_NODE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PARAMETER_NODE__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Fixed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PARAMETER_NODE__FIXED = 2;

	/**
	 * The feature id for the '<em><b>Min</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PARAMETER_NODE__MIN = 3;

	/**
	 * The feature id for the '<em><b>Max</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PARAMETER_NODE__MAX = 4;

	/**
	 * The number of structural features of the '<em>Parameter Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PARAMETER_NODE_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.ResultNode <em>Result Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ResultNode
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode()
	 * @generated
	 */
	public static final int RESULT_NODE = 6;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__ID = ITEM_NODE__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__NAME = ITEM_NODE__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__NOTES = ITEM_NODE__NOTES;

	/**
	 * The feature id for the '<em><b>Input</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__INPUT = ITEM_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__VALUE = ITEM_NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fit</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__FIT = ITEM_NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Table</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__TABLE = ITEM_NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Plot</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__PLOT = ITEM_NODE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Notice</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__NOTICE = ITEM_NODE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__DATA = ITEM_NODE_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Provenance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE__PROVENANCE = ITEM_NODE_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Result Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_NODE_FEATURE_COUNT = ITEM_NODE_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.LinkNode <em>Link Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.LinkNode
	 * @see org.argand.project.internal.model.ModelPackage#getLinkNode()
	 * @generated
	 */
	public static final int LINK_NODE = 7;

	/**
	 * The feature id for the '<em><b>Dataset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINK_NODE__DATASET = 0;

	/**
	 * The feature id for the '<em><b>Checksum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINK_NODE__CHECKSUM = 1;

	/**
	 * The feature id for the '<em><b>Conditions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINK_NODE__CONDITIONS = 2;

	/**
	 * The number of structural features of the '<em>Link Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINK_NODE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.DataNode <em>Data Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.DataNode
	 * @see org.argand.project.internal.model.ModelPackage#getDataNode()
	 * @generated
	 */
	public static final int DATA_NODE = 8;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__FREQUENCY = 0;

	/**
	 * The feature id for the '<em><b>Real</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__REAL = 1;

	/**
	 * The feature id for the '<em><b>Imaginary</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__IMAGINARY = 2;

	/**
	 * The feature id for the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__TIME = 3;

	/**
	 * The feature id for the '<em><b>Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__CURRENT = 4;

	/**
	 * The feature id for the '<em><b>Voltage</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__VOLTAGE = 5;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__ORIGIN = 6;

	/**
	 * The feature id for the '<em><b>Condition</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__CONDITION = 7;

	/**
	 * The feature id for the '<em><b>Notice</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__NOTICE = 8;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE__QUALITY = 9;

	/**
	 * The number of structural features of the '<em>Data Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_NODE_FEATURE_COUNT = 10;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.ChannelNode <em>Channel Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ChannelNode
	 * @see org.argand.project.internal.model.ModelPackage#getChannelNode()
	 * @generated
	 */
	public static final int CHANNEL_NODE = 9;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CHANNEL_NODE__VALUES = 0;

	/**
	 * The number of structural features of the '<em>Channel Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CHANNEL_NODE_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.OriginNode <em>Origin Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.OriginNode
	 * @see org.argand.project.internal.model.ModelPackage#getOriginNode()
	 * @generated
	 */
	public static final int ORIGIN_NODE = 10;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ORIGIN_NODE__FILE = 0;

	/**
	 * The feature id for the '<em><b>Index</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ORIGIN_NODE__INDEX = 1;

	/**
	 * The feature id for the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ORIGIN_NODE__FORMAT = 2;

	/**
	 * The feature id for the '<em><b>Simulated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ORIGIN_NODE__SIMULATED = 3;

	/**
	 * The number of structural features of the '<em>Origin Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ORIGIN_NODE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.ValueNode <em>Value Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ValueNode
	 * @see org.argand.project.internal.model.ModelPackage#getValueNode()
	 * @generated
	 */
	public static final int VALUE_NODE = 11;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE_NODE__TEXT = 0;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE_NODE__NUMBER = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE_NODE__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Stderr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE_NODE__STDERR = 3;

	/**
	 * The number of structural features of the '<em>Value Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE_NODE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.EntryNode <em>Entry Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.EntryNode
	 * @see org.argand.project.internal.model.ModelPackage#getEntryNode()
	 * @generated
	 */
	public static final int ENTRY_NODE = 12;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY_NODE__TEXT = VALUE_NODE__TEXT;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY_NODE__NUMBER = VALUE_NODE__NUMBER;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY_NODE__UNIT = VALUE_NODE__UNIT;

	/**
	 * The feature id for the '<em><b>Stderr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY_NODE__STDERR = VALUE_NODE__STDERR;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY_NODE__KEY = VALUE_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY_NODE__LABEL = VALUE_NODE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Entry Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY_NODE_FEATURE_COUNT = VALUE_NODE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.NoticeNode <em>Notice Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.NoticeNode
	 * @see org.argand.project.internal.model.ModelPackage#getNoticeNode()
	 * @generated
	 */
	public static final int NOTICE_NODE = 13;

	/**
	 * The feature id for the '<em><b>Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NOTICE_NODE__LEVEL = 0;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NOTICE_NODE__TEXT = 1;

	/**
	 * The number of structural features of the '<em>Notice Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NOTICE_NODE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.FitNode <em>Fit Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.FitNode
	 * @see org.argand.project.internal.model.ModelPackage#getFitNode()
	 * @generated
	 */
	public static final int FIT_NODE = 14;

	/**
	 * The feature id for the '<em><b>Circuit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FIT_NODE__CIRCUIT = 0;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FIT_NODE__MODEL = 1;

	/**
	 * The feature id for the '<em><b>Chi2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FIT_NODE__CHI2 = 2;

	/**
	 * The feature id for the '<em><b>Bic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FIT_NODE__BIC = 3;

	/**
	 * The feature id for the '<em><b>Frequencies</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FIT_NODE__FREQUENCIES = 4;

	/**
	 * The feature id for the '<em><b>Estimate</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FIT_NODE__ESTIMATE = 5;

	/**
	 * The number of structural features of the '<em>Fit Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FIT_NODE_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.EstimateNode <em>Estimate Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.EstimateNode
	 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode()
	 * @generated
	 */
	public static final int ESTIMATE_NODE = 15;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_NODE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Alias</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_NODE__ALIAS = 1;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_NODE__VALUE = 2;

	/**
	 * The feature id for the '<em><b>Stderr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_NODE__STDERR = 3;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_NODE__UNIT = 4;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_NODE__STATUS = 5;

	/**
	 * The number of structural features of the '<em>Estimate Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_NODE_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.TableNode <em>Table Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.TableNode
	 * @see org.argand.project.internal.model.ModelPackage#getTableNode()
	 * @generated
	 */
	public static final int TABLE_NODE = 16;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_NODE__ID = 0;

	/**
	 * The feature id for the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_NODE__TITLE = 1;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_NODE__ROWS = 2;

	/**
	 * The feature id for the '<em><b>Column</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_NODE__COLUMN = 3;

	/**
	 * The number of structural features of the '<em>Table Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_NODE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.ColumnNode <em>Column Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ColumnNode
	 * @see org.argand.project.internal.model.ModelPackage#getColumnNode()
	 * @generated
	 */
	public static final int COLUMN_NODE = 17;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_NODE__KEY = 0;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_NODE__LABEL = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_NODE__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_NODE__VALUES = 3;

	/**
	 * The feature id for the '<em><b>Cell</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_NODE__CELL = 4;

	/**
	 * The number of structural features of the '<em>Column Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_NODE_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.CellNode <em>Cell Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.CellNode
	 * @see org.argand.project.internal.model.ModelPackage#getCellNode()
	 * @generated
	 */
	public static final int CELL_NODE = 18;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CELL_NODE__TEXT = VALUE_NODE__TEXT;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CELL_NODE__NUMBER = VALUE_NODE__NUMBER;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CELL_NODE__UNIT = VALUE_NODE__UNIT;

	/**
	 * The feature id for the '<em><b>Stderr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CELL_NODE__STDERR = VALUE_NODE__STDERR;

	/**
	 * The feature id for the '<em><b>Row</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CELL_NODE__ROW = VALUE_NODE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Cell Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CELL_NODE_FEATURE_COUNT = VALUE_NODE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.PlotNode <em>Plot Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.PlotNode
	 * @see org.argand.project.internal.model.ModelPackage#getPlotNode()
	 * @generated
	 */
	public static final int PLOT_NODE = 19;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PLOT_NODE__ID = 0;

	/**
	 * The feature id for the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PLOT_NODE__TITLE = 1;

	/**
	 * The feature id for the '<em><b>Equal Scales</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PLOT_NODE__EQUAL_SCALES = 2;

	/**
	 * The feature id for the '<em><b>X</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PLOT_NODE__X = 3;

	/**
	 * The feature id for the '<em><b>Y</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PLOT_NODE__Y = 4;

	/**
	 * The feature id for the '<em><b>Series</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PLOT_NODE__SERIES = 5;

	/**
	 * The number of structural features of the '<em>Plot Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PLOT_NODE_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.AxisNode <em>Axis Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.AxisNode
	 * @see org.argand.project.internal.model.ModelPackage#getAxisNode()
	 * @generated
	 */
	public static final int AXIS_NODE = 20;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AXIS_NODE__LABEL = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AXIS_NODE__UNIT = 1;

	/**
	 * The feature id for the '<em><b>Logarithmic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AXIS_NODE__LOGARITHMIC = 2;

	/**
	 * The number of structural features of the '<em>Axis Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AXIS_NODE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.SeriesNode <em>Series Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.SeriesNode
	 * @see org.argand.project.internal.model.ModelPackage#getSeriesNode()
	 * @generated
	 */
	public static final int SERIES_NODE = 21;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NODE__LABEL = 0;

	/**
	 * The feature id for the '<em><b>Style</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NODE__STYLE = 1;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NODE__X = 2;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NODE__Y = 3;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NODE__Z = 4;

	/**
	 * The number of structural features of the '<em>Series Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NODE_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.ProvenanceNode <em>Provenance Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ProvenanceNode
	 * @see org.argand.project.internal.model.ModelPackage#getProvenanceNode()
	 * @generated
	 */
	public static final int PROVENANCE_NODE = 22;

	/**
	 * The feature id for the '<em><b>Workflow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROVENANCE_NODE__WORKFLOW = 0;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROVENANCE_NODE__SEED = 1;

	/**
	 * The feature id for the '<em><b>Setting</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROVENANCE_NODE__SETTING = 2;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROVENANCE_NODE__SOURCE = 3;

	/**
	 * The feature id for the '<em><b>Version</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROVENANCE_NODE__VERSION = 4;

	/**
	 * The number of structural features of the '<em>Provenance Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROVENANCE_NODE_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.SourceNode <em>Source Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.SourceNode
	 * @see org.argand.project.internal.model.ModelPackage#getSourceNode()
	 * @generated
	 */
	public static final int SOURCE_NODE = 23;

	/**
	 * The feature id for the '<em><b>Checksum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SOURCE_NODE__CHECKSUM = 0;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SOURCE_NODE__ORIGIN = 1;

	/**
	 * The number of structural features of the '<em>Source Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SOURCE_NODE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.argand.project.internal.model.PropertyNode <em>Property Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.PropertyNode
	 * @see org.argand.project.internal.model.ModelPackage#getPropertyNode()
	 * @generated
	 */
	public static final int PROPERTY_NODE = 24;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROPERTY_NODE__KEY = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROPERTY_NODE__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Property Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROPERTY_NODE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '<em>Numbers</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.project.internal.model.ModelPackage#getNumbers()
	 * @generated
	 */
	public static final int NUMBERS = 25;

	/**
	 * The meta object id for the '<em>Mask</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.util.BitSet
	 * @see org.argand.project.internal.model.ModelPackage#getMask()
	 * @generated
	 */
	public static final int MASK = 26;

	/**
	 * The meta object id for the '<em>Notice Level</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.core.Notice.Level
	 * @see org.argand.project.internal.model.ModelPackage#getNoticeLevel()
	 * @generated
	 */
	public static final int NOTICE_LEVEL = 27;

	/**
	 * The meta object id for the '<em>Series Style</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.core.plot.Series.Style
	 * @see org.argand.project.internal.model.ModelPackage#getSeriesStyle()
	 * @generated
	 */
	public static final int SERIES_STYLE = 28;

	/**
	 * The meta object id for the '<em>Estimate Status</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.argand.core.circuit.FittedCircuit.Status
	 * @see org.argand.project.internal.model.ModelPackage#getEstimateStatus()
	 * @generated
	 */
	public static final int ESTIMATE_STATUS = 29;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass projectNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass itemNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sampleNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass datasetNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass circuitNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass parameterNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass resultNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linkNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dataNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass channelNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass originNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass valueNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass entryNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass noticeNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass fitNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass estimateNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass tableNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass columnNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cellNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass plotNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass axisNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass seriesNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass provenanceNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sourceNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass propertyNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType numbersEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType maskEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType noticeLevelEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType seriesStyleEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType estimateStatusEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.argand.project.internal.model.ModelPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private ModelPackage() {
		super(eNS_URI, ModelFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link ModelPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static ModelPackage init() {
		if (isInited) return (ModelPackage)EPackage.Registry.INSTANCE.getEPackage(ModelPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredModelPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		ModelPackage theModelPackage = registeredModelPackage instanceof ModelPackage ? (ModelPackage)registeredModelPackage : new ModelPackage();

		isInited = true;

		// Create package meta-data objects
		theModelPackage.createPackageContents();

		// Initialize created meta-data
		theModelPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theModelPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(ModelPackage.eNS_URI, theModelPackage);
		return theModelPackage;
	}


	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.ProjectNode <em>Project Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Project Node</em>'.
	 * @see org.argand.project.internal.model.ProjectNode
	 * @generated
	 */
	public EClass getProjectNode() {
		return projectNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ProjectNode#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.argand.project.internal.model.ProjectNode#getNotes()
	 * @see #getProjectNode()
	 * @generated
	 */
	public EAttribute getProjectNode_Notes() {
		return (EAttribute)projectNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ProjectNode#getSample <em>Sample</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sample</em>'.
	 * @see org.argand.project.internal.model.ProjectNode#getSample()
	 * @see #getProjectNode()
	 * @generated
	 */
	public EReference getProjectNode_Sample() {
		return (EReference)projectNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ProjectNode#getDataset <em>Dataset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Dataset</em>'.
	 * @see org.argand.project.internal.model.ProjectNode#getDataset()
	 * @see #getProjectNode()
	 * @generated
	 */
	public EReference getProjectNode_Dataset() {
		return (EReference)projectNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ProjectNode#getCircuit <em>Circuit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Circuit</em>'.
	 * @see org.argand.project.internal.model.ProjectNode#getCircuit()
	 * @see #getProjectNode()
	 * @generated
	 */
	public EReference getProjectNode_Circuit() {
		return (EReference)projectNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ProjectNode#getResult <em>Result</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Result</em>'.
	 * @see org.argand.project.internal.model.ProjectNode#getResult()
	 * @see #getProjectNode()
	 * @generated
	 */
	public EReference getProjectNode_Result() {
		return (EReference)projectNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ProjectNode#getProperty <em>Property</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Property</em>'.
	 * @see org.argand.project.internal.model.ProjectNode#getProperty()
	 * @see #getProjectNode()
	 * @generated
	 */
	public EReference getProjectNode_Property() {
		return (EReference)projectNodeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.ItemNode <em>Item Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Item Node</em>'.
	 * @see org.argand.project.internal.model.ItemNode
	 * @generated
	 */
	public EClass getItemNode() {
		return itemNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ItemNode#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.argand.project.internal.model.ItemNode#getId()
	 * @see #getItemNode()
	 * @generated
	 */
	public EAttribute getItemNode_Id() {
		return (EAttribute)itemNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ItemNode#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.argand.project.internal.model.ItemNode#getName()
	 * @see #getItemNode()
	 * @generated
	 */
	public EAttribute getItemNode_Name() {
		return (EAttribute)itemNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ItemNode#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.argand.project.internal.model.ItemNode#getNotes()
	 * @see #getItemNode()
	 * @generated
	 */
	public EAttribute getItemNode_Notes() {
		return (EAttribute)itemNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.SampleNode <em>Sample Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sample Node</em>'.
	 * @see org.argand.project.internal.model.SampleNode
	 * @generated
	 */
	public EClass getSampleNode() {
		return sampleNodeEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.DatasetNode <em>Dataset Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Dataset Node</em>'.
	 * @see org.argand.project.internal.model.DatasetNode
	 * @generated
	 */
	public EClass getDatasetNode() {
		return datasetNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DatasetNode#getSample <em>Sample</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sample</em>'.
	 * @see org.argand.project.internal.model.DatasetNode#getSample()
	 * @see #getDatasetNode()
	 * @generated
	 */
	public EAttribute getDatasetNode_Sample() {
		return (EAttribute)datasetNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DatasetNode#getMask <em>Mask</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mask</em>'.
	 * @see org.argand.project.internal.model.DatasetNode#getMask()
	 * @see #getDatasetNode()
	 * @generated
	 */
	public EAttribute getDatasetNode_Mask() {
		return (EAttribute)datasetNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.argand.project.internal.model.DatasetNode#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Data</em>'.
	 * @see org.argand.project.internal.model.DatasetNode#getData()
	 * @see #getDatasetNode()
	 * @generated
	 */
	public EReference getDatasetNode_Data() {
		return (EReference)datasetNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DatasetNode#isHidden <em>Hidden</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hidden</em>'.
	 * @see org.argand.project.internal.model.DatasetNode#isHidden()
	 * @see #getDatasetNode()
	 * @generated
	 */
	public EAttribute getDatasetNode_Hidden() {
		return (EAttribute)datasetNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DatasetNode#getColour <em>Colour</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Colour</em>'.
	 * @see org.argand.project.internal.model.DatasetNode#getColour()
	 * @see #getDatasetNode()
	 * @generated
	 */
	public EAttribute getDatasetNode_Colour() {
		return (EAttribute)datasetNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DatasetNode#getFit <em>Fit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fit</em>'.
	 * @see org.argand.project.internal.model.DatasetNode#getFit()
	 * @see #getDatasetNode()
	 * @generated
	 */
	public EAttribute getDatasetNode_Fit() {
		return (EAttribute)datasetNodeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.DatasetNode#getSetup <em>Setup</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Setup</em>'.
	 * @see org.argand.project.internal.model.DatasetNode#getSetup()
	 * @see #getDatasetNode()
	 * @generated
	 */
	public EReference getDatasetNode_Setup() {
		return (EReference)datasetNodeEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.CircuitNode <em>Circuit Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Circuit Node</em>'.
	 * @see org.argand.project.internal.model.CircuitNode
	 * @generated
	 */
	public EClass getCircuitNode() {
		return circuitNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.CircuitNode#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.argand.project.internal.model.CircuitNode#getText()
	 * @see #getCircuitNode()
	 * @generated
	 */
	public EAttribute getCircuitNode_Text() {
		return (EAttribute)circuitNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.CircuitNode#getParameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameter</em>'.
	 * @see org.argand.project.internal.model.CircuitNode#getParameter()
	 * @see #getCircuitNode()
	 * @generated
	 */
	public EReference getCircuitNode_Parameter() {
		return (EReference)circuitNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.ParameterNode <em>Parameter Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Parameter Node</em>'.
	 * @see org.argand.project.internal.model.ParameterNode
	 * @generated
	 */
	public EClass getParameterNode() {
		return parameterNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ParameterNode#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.argand.project.internal.model.ParameterNode#getName()
	 * @see #getParameterNode()
	 * @generated
	 */
	public EAttribute getParameterNode_Name() {
		return (EAttribute)parameterNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ParameterNode#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.argand.project.internal.model.ParameterNode#getValue()
	 * @see #getParameterNode()
	 * @generated
	 */
	public EAttribute getParameterNode_Value() {
		return (EAttribute)parameterNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ParameterNode#isFixed <em>Fixed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fixed</em>'.
	 * @see org.argand.project.internal.model.ParameterNode#isFixed()
	 * @see #getParameterNode()
	 * @generated
	 */
	public EAttribute getParameterNode_Fixed() {
		return (EAttribute)parameterNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ParameterNode#getMin <em>Min</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min</em>'.
	 * @see org.argand.project.internal.model.ParameterNode#getMin()
	 * @see #getParameterNode()
	 * @generated
	 */
	public EAttribute getParameterNode_Min() {
		return (EAttribute)parameterNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ParameterNode#getMax <em>Max</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max</em>'.
	 * @see org.argand.project.internal.model.ParameterNode#getMax()
	 * @see #getParameterNode()
	 * @generated
	 */
	public EAttribute getParameterNode_Max() {
		return (EAttribute)parameterNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.ResultNode <em>Result Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Result Node</em>'.
	 * @see org.argand.project.internal.model.ResultNode
	 * @generated
	 */
	public EClass getResultNode() {
		return resultNodeEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ResultNode#getInput <em>Input</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Input</em>'.
	 * @see org.argand.project.internal.model.ResultNode#getInput()
	 * @see #getResultNode()
	 * @generated
	 */
	public EReference getResultNode_Input() {
		return (EReference)resultNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ResultNode#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Value</em>'.
	 * @see org.argand.project.internal.model.ResultNode#getValue()
	 * @see #getResultNode()
	 * @generated
	 */
	public EReference getResultNode_Value() {
		return (EReference)resultNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ResultNode#getFit <em>Fit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Fit</em>'.
	 * @see org.argand.project.internal.model.ResultNode#getFit()
	 * @see #getResultNode()
	 * @generated
	 */
	public EReference getResultNode_Fit() {
		return (EReference)resultNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ResultNode#getTable <em>Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Table</em>'.
	 * @see org.argand.project.internal.model.ResultNode#getTable()
	 * @see #getResultNode()
	 * @generated
	 */
	public EReference getResultNode_Table() {
		return (EReference)resultNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ResultNode#getPlot <em>Plot</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Plot</em>'.
	 * @see org.argand.project.internal.model.ResultNode#getPlot()
	 * @see #getResultNode()
	 * @generated
	 */
	public EReference getResultNode_Plot() {
		return (EReference)resultNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ResultNode#getNotice <em>Notice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Notice</em>'.
	 * @see org.argand.project.internal.model.ResultNode#getNotice()
	 * @see #getResultNode()
	 * @generated
	 */
	public EReference getResultNode_Notice() {
		return (EReference)resultNodeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ResultNode#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Data</em>'.
	 * @see org.argand.project.internal.model.ResultNode#getData()
	 * @see #getResultNode()
	 * @generated
	 */
	public EReference getResultNode_Data() {
		return (EReference)resultNodeEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.argand.project.internal.model.ResultNode#getProvenance <em>Provenance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Provenance</em>'.
	 * @see org.argand.project.internal.model.ResultNode#getProvenance()
	 * @see #getResultNode()
	 * @generated
	 */
	public EReference getResultNode_Provenance() {
		return (EReference)resultNodeEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.LinkNode <em>Link Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Link Node</em>'.
	 * @see org.argand.project.internal.model.LinkNode
	 * @generated
	 */
	public EClass getLinkNode() {
		return linkNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.LinkNode#getDataset <em>Dataset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dataset</em>'.
	 * @see org.argand.project.internal.model.LinkNode#getDataset()
	 * @see #getLinkNode()
	 * @generated
	 */
	public EAttribute getLinkNode_Dataset() {
		return (EAttribute)linkNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.LinkNode#getChecksum <em>Checksum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Checksum</em>'.
	 * @see org.argand.project.internal.model.LinkNode#getChecksum()
	 * @see #getLinkNode()
	 * @generated
	 */
	public EAttribute getLinkNode_Checksum() {
		return (EAttribute)linkNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.LinkNode#getConditions <em>Conditions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conditions</em>'.
	 * @see org.argand.project.internal.model.LinkNode#getConditions()
	 * @see #getLinkNode()
	 * @generated
	 */
	public EAttribute getLinkNode_Conditions() {
		return (EAttribute)linkNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.DataNode <em>Data Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Data Node</em>'.
	 * @see org.argand.project.internal.model.DataNode
	 * @generated
	 */
	public EClass getDataNode() {
		return dataNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DataNode#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.argand.project.internal.model.DataNode#getFrequency()
	 * @see #getDataNode()
	 * @generated
	 */
	public EAttribute getDataNode_Frequency() {
		return (EAttribute)dataNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DataNode#getReal <em>Real</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Real</em>'.
	 * @see org.argand.project.internal.model.DataNode#getReal()
	 * @see #getDataNode()
	 * @generated
	 */
	public EAttribute getDataNode_Real() {
		return (EAttribute)dataNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DataNode#getImaginary <em>Imaginary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Imaginary</em>'.
	 * @see org.argand.project.internal.model.DataNode#getImaginary()
	 * @see #getDataNode()
	 * @generated
	 */
	public EAttribute getDataNode_Imaginary() {
		return (EAttribute)dataNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DataNode#getTime <em>Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time</em>'.
	 * @see org.argand.project.internal.model.DataNode#getTime()
	 * @see #getDataNode()
	 * @generated
	 */
	public EAttribute getDataNode_Time() {
		return (EAttribute)dataNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.DataNode#getCurrent <em>Current</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Current</em>'.
	 * @see org.argand.project.internal.model.DataNode#getCurrent()
	 * @see #getDataNode()
	 * @generated
	 */
	public EAttribute getDataNode_Current() {
		return (EAttribute)dataNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.DataNode#getVoltage <em>Voltage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Voltage</em>'.
	 * @see org.argand.project.internal.model.DataNode#getVoltage()
	 * @see #getDataNode()
	 * @generated
	 */
	public EReference getDataNode_Voltage() {
		return (EReference)dataNodeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.argand.project.internal.model.DataNode#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Origin</em>'.
	 * @see org.argand.project.internal.model.DataNode#getOrigin()
	 * @see #getDataNode()
	 * @generated
	 */
	public EReference getDataNode_Origin() {
		return (EReference)dataNodeEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.DataNode#getCondition <em>Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Condition</em>'.
	 * @see org.argand.project.internal.model.DataNode#getCondition()
	 * @see #getDataNode()
	 * @generated
	 */
	public EReference getDataNode_Condition() {
		return (EReference)dataNodeEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.DataNode#getNotice <em>Notice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Notice</em>'.
	 * @see org.argand.project.internal.model.DataNode#getNotice()
	 * @see #getDataNode()
	 * @generated
	 */
	public EReference getDataNode_Notice() {
		return (EReference)dataNodeEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.DataNode#getQuality <em>Quality</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Quality</em>'.
	 * @see org.argand.project.internal.model.DataNode#getQuality()
	 * @see #getDataNode()
	 * @generated
	 */
	public EReference getDataNode_Quality() {
		return (EReference)dataNodeEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.ChannelNode <em>Channel Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Channel Node</em>'.
	 * @see org.argand.project.internal.model.ChannelNode
	 * @generated
	 */
	public EClass getChannelNode() {
		return channelNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ChannelNode#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.argand.project.internal.model.ChannelNode#getValues()
	 * @see #getChannelNode()
	 * @generated
	 */
	public EAttribute getChannelNode_Values() {
		return (EAttribute)channelNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.OriginNode <em>Origin Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Origin Node</em>'.
	 * @see org.argand.project.internal.model.OriginNode
	 * @generated
	 */
	public EClass getOriginNode() {
		return originNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.OriginNode#getFile <em>File</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>File</em>'.
	 * @see org.argand.project.internal.model.OriginNode#getFile()
	 * @see #getOriginNode()
	 * @generated
	 */
	public EAttribute getOriginNode_File() {
		return (EAttribute)originNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.OriginNode#getIndex <em>Index</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Index</em>'.
	 * @see org.argand.project.internal.model.OriginNode#getIndex()
	 * @see #getOriginNode()
	 * @generated
	 */
	public EAttribute getOriginNode_Index() {
		return (EAttribute)originNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.OriginNode#getFormat <em>Format</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format</em>'.
	 * @see org.argand.project.internal.model.OriginNode#getFormat()
	 * @see #getOriginNode()
	 * @generated
	 */
	public EAttribute getOriginNode_Format() {
		return (EAttribute)originNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.OriginNode#isSimulated <em>Simulated</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Simulated</em>'.
	 * @see org.argand.project.internal.model.OriginNode#isSimulated()
	 * @see #getOriginNode()
	 * @generated
	 */
	public EAttribute getOriginNode_Simulated() {
		return (EAttribute)originNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.ValueNode <em>Value Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Value Node</em>'.
	 * @see org.argand.project.internal.model.ValueNode
	 * @generated
	 */
	public EClass getValueNode() {
		return valueNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ValueNode#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.argand.project.internal.model.ValueNode#getText()
	 * @see #getValueNode()
	 * @generated
	 */
	public EAttribute getValueNode_Text() {
		return (EAttribute)valueNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ValueNode#getNumber <em>Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Number</em>'.
	 * @see org.argand.project.internal.model.ValueNode#getNumber()
	 * @see #getValueNode()
	 * @generated
	 */
	public EAttribute getValueNode_Number() {
		return (EAttribute)valueNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ValueNode#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.argand.project.internal.model.ValueNode#getUnit()
	 * @see #getValueNode()
	 * @generated
	 */
	public EAttribute getValueNode_Unit() {
		return (EAttribute)valueNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ValueNode#getStderr <em>Stderr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stderr</em>'.
	 * @see org.argand.project.internal.model.ValueNode#getStderr()
	 * @see #getValueNode()
	 * @generated
	 */
	public EAttribute getValueNode_Stderr() {
		return (EAttribute)valueNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.EntryNode <em>Entry Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Entry Node</em>'.
	 * @see org.argand.project.internal.model.EntryNode
	 * @generated
	 */
	public EClass getEntryNode() {
		return entryNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.EntryNode#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.argand.project.internal.model.EntryNode#getKey()
	 * @see #getEntryNode()
	 * @generated
	 */
	public EAttribute getEntryNode_Key() {
		return (EAttribute)entryNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.EntryNode#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.argand.project.internal.model.EntryNode#getLabel()
	 * @see #getEntryNode()
	 * @generated
	 */
	public EAttribute getEntryNode_Label() {
		return (EAttribute)entryNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.NoticeNode <em>Notice Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Notice Node</em>'.
	 * @see org.argand.project.internal.model.NoticeNode
	 * @generated
	 */
	public EClass getNoticeNode() {
		return noticeNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.NoticeNode#getLevel <em>Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Level</em>'.
	 * @see org.argand.project.internal.model.NoticeNode#getLevel()
	 * @see #getNoticeNode()
	 * @generated
	 */
	public EAttribute getNoticeNode_Level() {
		return (EAttribute)noticeNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.NoticeNode#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.argand.project.internal.model.NoticeNode#getText()
	 * @see #getNoticeNode()
	 * @generated
	 */
	public EAttribute getNoticeNode_Text() {
		return (EAttribute)noticeNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.FitNode <em>Fit Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Fit Node</em>'.
	 * @see org.argand.project.internal.model.FitNode
	 * @generated
	 */
	public EClass getFitNode() {
		return fitNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.FitNode#getCircuit <em>Circuit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Circuit</em>'.
	 * @see org.argand.project.internal.model.FitNode#getCircuit()
	 * @see #getFitNode()
	 * @generated
	 */
	public EAttribute getFitNode_Circuit() {
		return (EAttribute)fitNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.FitNode#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model</em>'.
	 * @see org.argand.project.internal.model.FitNode#getModel()
	 * @see #getFitNode()
	 * @generated
	 */
	public EAttribute getFitNode_Model() {
		return (EAttribute)fitNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.FitNode#getChi2 <em>Chi2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Chi2</em>'.
	 * @see org.argand.project.internal.model.FitNode#getChi2()
	 * @see #getFitNode()
	 * @generated
	 */
	public EAttribute getFitNode_Chi2() {
		return (EAttribute)fitNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.FitNode#getBic <em>Bic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bic</em>'.
	 * @see org.argand.project.internal.model.FitNode#getBic()
	 * @see #getFitNode()
	 * @generated
	 */
	public EAttribute getFitNode_Bic() {
		return (EAttribute)fitNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.FitNode#getFrequencies <em>Frequencies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequencies</em>'.
	 * @see org.argand.project.internal.model.FitNode#getFrequencies()
	 * @see #getFitNode()
	 * @generated
	 */
	public EAttribute getFitNode_Frequencies() {
		return (EAttribute)fitNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.FitNode#getEstimate <em>Estimate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Estimate</em>'.
	 * @see org.argand.project.internal.model.FitNode#getEstimate()
	 * @see #getFitNode()
	 * @generated
	 */
	public EReference getFitNode_Estimate() {
		return (EReference)fitNodeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.EstimateNode <em>Estimate Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Estimate Node</em>'.
	 * @see org.argand.project.internal.model.EstimateNode
	 * @generated
	 */
	public EClass getEstimateNode() {
		return estimateNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.EstimateNode#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.argand.project.internal.model.EstimateNode#getName()
	 * @see #getEstimateNode()
	 * @generated
	 */
	public EAttribute getEstimateNode_Name() {
		return (EAttribute)estimateNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.EstimateNode#getAlias <em>Alias</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Alias</em>'.
	 * @see org.argand.project.internal.model.EstimateNode#getAlias()
	 * @see #getEstimateNode()
	 * @generated
	 */
	public EAttribute getEstimateNode_Alias() {
		return (EAttribute)estimateNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.EstimateNode#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.argand.project.internal.model.EstimateNode#getValue()
	 * @see #getEstimateNode()
	 * @generated
	 */
	public EAttribute getEstimateNode_Value() {
		return (EAttribute)estimateNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.EstimateNode#getStderr <em>Stderr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stderr</em>'.
	 * @see org.argand.project.internal.model.EstimateNode#getStderr()
	 * @see #getEstimateNode()
	 * @generated
	 */
	public EAttribute getEstimateNode_Stderr() {
		return (EAttribute)estimateNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.EstimateNode#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.argand.project.internal.model.EstimateNode#getUnit()
	 * @see #getEstimateNode()
	 * @generated
	 */
	public EAttribute getEstimateNode_Unit() {
		return (EAttribute)estimateNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.EstimateNode#getStatus <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Status</em>'.
	 * @see org.argand.project.internal.model.EstimateNode#getStatus()
	 * @see #getEstimateNode()
	 * @generated
	 */
	public EAttribute getEstimateNode_Status() {
		return (EAttribute)estimateNodeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.TableNode <em>Table Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Table Node</em>'.
	 * @see org.argand.project.internal.model.TableNode
	 * @generated
	 */
	public EClass getTableNode() {
		return tableNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.TableNode#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.argand.project.internal.model.TableNode#getId()
	 * @see #getTableNode()
	 * @generated
	 */
	public EAttribute getTableNode_Id() {
		return (EAttribute)tableNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.TableNode#getTitle <em>Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Title</em>'.
	 * @see org.argand.project.internal.model.TableNode#getTitle()
	 * @see #getTableNode()
	 * @generated
	 */
	public EAttribute getTableNode_Title() {
		return (EAttribute)tableNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.TableNode#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rows</em>'.
	 * @see org.argand.project.internal.model.TableNode#getRows()
	 * @see #getTableNode()
	 * @generated
	 */
	public EAttribute getTableNode_Rows() {
		return (EAttribute)tableNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.TableNode#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Column</em>'.
	 * @see org.argand.project.internal.model.TableNode#getColumn()
	 * @see #getTableNode()
	 * @generated
	 */
	public EReference getTableNode_Column() {
		return (EReference)tableNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.ColumnNode <em>Column Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Column Node</em>'.
	 * @see org.argand.project.internal.model.ColumnNode
	 * @generated
	 */
	public EClass getColumnNode() {
		return columnNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ColumnNode#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.argand.project.internal.model.ColumnNode#getKey()
	 * @see #getColumnNode()
	 * @generated
	 */
	public EAttribute getColumnNode_Key() {
		return (EAttribute)columnNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ColumnNode#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.argand.project.internal.model.ColumnNode#getLabel()
	 * @see #getColumnNode()
	 * @generated
	 */
	public EAttribute getColumnNode_Label() {
		return (EAttribute)columnNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ColumnNode#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.argand.project.internal.model.ColumnNode#getUnit()
	 * @see #getColumnNode()
	 * @generated
	 */
	public EAttribute getColumnNode_Unit() {
		return (EAttribute)columnNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ColumnNode#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.argand.project.internal.model.ColumnNode#getValues()
	 * @see #getColumnNode()
	 * @generated
	 */
	public EAttribute getColumnNode_Values() {
		return (EAttribute)columnNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ColumnNode#getCell <em>Cell</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Cell</em>'.
	 * @see org.argand.project.internal.model.ColumnNode#getCell()
	 * @see #getColumnNode()
	 * @generated
	 */
	public EReference getColumnNode_Cell() {
		return (EReference)columnNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.CellNode <em>Cell Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cell Node</em>'.
	 * @see org.argand.project.internal.model.CellNode
	 * @generated
	 */
	public EClass getCellNode() {
		return cellNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.CellNode#getRow <em>Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Row</em>'.
	 * @see org.argand.project.internal.model.CellNode#getRow()
	 * @see #getCellNode()
	 * @generated
	 */
	public EAttribute getCellNode_Row() {
		return (EAttribute)cellNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.PlotNode <em>Plot Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Plot Node</em>'.
	 * @see org.argand.project.internal.model.PlotNode
	 * @generated
	 */
	public EClass getPlotNode() {
		return plotNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.PlotNode#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.argand.project.internal.model.PlotNode#getId()
	 * @see #getPlotNode()
	 * @generated
	 */
	public EAttribute getPlotNode_Id() {
		return (EAttribute)plotNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.PlotNode#getTitle <em>Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Title</em>'.
	 * @see org.argand.project.internal.model.PlotNode#getTitle()
	 * @see #getPlotNode()
	 * @generated
	 */
	public EAttribute getPlotNode_Title() {
		return (EAttribute)plotNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.PlotNode#isEqualScales <em>Equal Scales</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Equal Scales</em>'.
	 * @see org.argand.project.internal.model.PlotNode#isEqualScales()
	 * @see #getPlotNode()
	 * @generated
	 */
	public EAttribute getPlotNode_EqualScales() {
		return (EAttribute)plotNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.argand.project.internal.model.PlotNode#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>X</em>'.
	 * @see org.argand.project.internal.model.PlotNode#getX()
	 * @see #getPlotNode()
	 * @generated
	 */
	public EReference getPlotNode_X() {
		return (EReference)plotNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.argand.project.internal.model.PlotNode#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Y</em>'.
	 * @see org.argand.project.internal.model.PlotNode#getY()
	 * @see #getPlotNode()
	 * @generated
	 */
	public EReference getPlotNode_Y() {
		return (EReference)plotNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.PlotNode#getSeries <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Series</em>'.
	 * @see org.argand.project.internal.model.PlotNode#getSeries()
	 * @see #getPlotNode()
	 * @generated
	 */
	public EReference getPlotNode_Series() {
		return (EReference)plotNodeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.AxisNode <em>Axis Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Axis Node</em>'.
	 * @see org.argand.project.internal.model.AxisNode
	 * @generated
	 */
	public EClass getAxisNode() {
		return axisNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.AxisNode#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.argand.project.internal.model.AxisNode#getLabel()
	 * @see #getAxisNode()
	 * @generated
	 */
	public EAttribute getAxisNode_Label() {
		return (EAttribute)axisNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.AxisNode#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.argand.project.internal.model.AxisNode#getUnit()
	 * @see #getAxisNode()
	 * @generated
	 */
	public EAttribute getAxisNode_Unit() {
		return (EAttribute)axisNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.AxisNode#isLogarithmic <em>Logarithmic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Logarithmic</em>'.
	 * @see org.argand.project.internal.model.AxisNode#isLogarithmic()
	 * @see #getAxisNode()
	 * @generated
	 */
	public EAttribute getAxisNode_Logarithmic() {
		return (EAttribute)axisNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.SeriesNode <em>Series Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Series Node</em>'.
	 * @see org.argand.project.internal.model.SeriesNode
	 * @generated
	 */
	public EClass getSeriesNode() {
		return seriesNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.SeriesNode#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.argand.project.internal.model.SeriesNode#getLabel()
	 * @see #getSeriesNode()
	 * @generated
	 */
	public EAttribute getSeriesNode_Label() {
		return (EAttribute)seriesNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.SeriesNode#getStyle <em>Style</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Style</em>'.
	 * @see org.argand.project.internal.model.SeriesNode#getStyle()
	 * @see #getSeriesNode()
	 * @generated
	 */
	public EAttribute getSeriesNode_Style() {
		return (EAttribute)seriesNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.SeriesNode#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.argand.project.internal.model.SeriesNode#getX()
	 * @see #getSeriesNode()
	 * @generated
	 */
	public EAttribute getSeriesNode_X() {
		return (EAttribute)seriesNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.SeriesNode#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.argand.project.internal.model.SeriesNode#getY()
	 * @see #getSeriesNode()
	 * @generated
	 */
	public EAttribute getSeriesNode_Y() {
		return (EAttribute)seriesNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.SeriesNode#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.argand.project.internal.model.SeriesNode#getZ()
	 * @see #getSeriesNode()
	 * @generated
	 */
	public EAttribute getSeriesNode_Z() {
		return (EAttribute)seriesNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.ProvenanceNode <em>Provenance Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Provenance Node</em>'.
	 * @see org.argand.project.internal.model.ProvenanceNode
	 * @generated
	 */
	public EClass getProvenanceNode() {
		return provenanceNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ProvenanceNode#getWorkflow <em>Workflow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Workflow</em>'.
	 * @see org.argand.project.internal.model.ProvenanceNode#getWorkflow()
	 * @see #getProvenanceNode()
	 * @generated
	 */
	public EAttribute getProvenanceNode_Workflow() {
		return (EAttribute)provenanceNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.ProvenanceNode#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.argand.project.internal.model.ProvenanceNode#getSeed()
	 * @see #getProvenanceNode()
	 * @generated
	 */
	public EAttribute getProvenanceNode_Seed() {
		return (EAttribute)provenanceNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ProvenanceNode#getSetting <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Setting</em>'.
	 * @see org.argand.project.internal.model.ProvenanceNode#getSetting()
	 * @see #getProvenanceNode()
	 * @generated
	 */
	public EReference getProvenanceNode_Setting() {
		return (EReference)provenanceNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ProvenanceNode#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Source</em>'.
	 * @see org.argand.project.internal.model.ProvenanceNode#getSource()
	 * @see #getProvenanceNode()
	 * @generated
	 */
	public EReference getProvenanceNode_Source() {
		return (EReference)provenanceNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.argand.project.internal.model.ProvenanceNode#getVersion <em>Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Version</em>'.
	 * @see org.argand.project.internal.model.ProvenanceNode#getVersion()
	 * @see #getProvenanceNode()
	 * @generated
	 */
	public EReference getProvenanceNode_Version() {
		return (EReference)provenanceNodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.SourceNode <em>Source Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Source Node</em>'.
	 * @see org.argand.project.internal.model.SourceNode
	 * @generated
	 */
	public EClass getSourceNode() {
		return sourceNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.SourceNode#getChecksum <em>Checksum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Checksum</em>'.
	 * @see org.argand.project.internal.model.SourceNode#getChecksum()
	 * @see #getSourceNode()
	 * @generated
	 */
	public EAttribute getSourceNode_Checksum() {
		return (EAttribute)sourceNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.argand.project.internal.model.SourceNode#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Origin</em>'.
	 * @see org.argand.project.internal.model.SourceNode#getOrigin()
	 * @see #getSourceNode()
	 * @generated
	 */
	public EReference getSourceNode_Origin() {
		return (EReference)sourceNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.argand.project.internal.model.PropertyNode <em>Property Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Property Node</em>'.
	 * @see org.argand.project.internal.model.PropertyNode
	 * @generated
	 */
	public EClass getPropertyNode() {
		return propertyNodeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.PropertyNode#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.argand.project.internal.model.PropertyNode#getKey()
	 * @see #getPropertyNode()
	 * @generated
	 */
	public EAttribute getPropertyNode_Key() {
		return (EAttribute)propertyNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.argand.project.internal.model.PropertyNode#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.argand.project.internal.model.PropertyNode#getValue()
	 * @see #getPropertyNode()
	 * @generated
	 */
	public EAttribute getPropertyNode_Value() {
		return (EAttribute)propertyNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for data type '<em>Numbers</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A column of numbers, never changed once set. In the file: OFFSET+COUNT in numbers.bin.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Numbers</em>'.
	 * @model instanceClass="double[]"
	 * @generated
	 */
	public EDataType getNumbers() {
		return numbersEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link java.util.BitSet <em>Mask</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Point indices from 0, never changed once set. In the file: ranges such as "0-3 70".
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Mask</em>'.
	 * @see java.util.BitSet
	 * @model instanceClass="java.util.BitSet"
	 * @generated
	 */
	public EDataType getMask() {
		return maskEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.argand.core.Notice.Level <em>Notice Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * INFO or WARNING.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Notice Level</em>'.
	 * @see org.argand.core.Notice.Level
	 * @model instanceClass="org.argand.core.Notice$Level"
	 * @generated
	 */
	public EDataType getNoticeLevel() {
		return noticeLevelEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.argand.core.plot.Series.Style <em>Series Style</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * POINTS, LINE, BAND or CELLS.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Series Style</em>'.
	 * @see org.argand.core.plot.Series.Style
	 * @model instanceClass="org.argand.core.plot.Series$Style"
	 * @generated
	 */
	public EDataType getSeriesStyle() {
		return seriesStyleEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.argand.core.circuit.FittedCircuit.Status <em>Estimate Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * FREE, FIXED, TIED, AT_BOUND or UNDETERMINED.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Estimate Status</em>'.
	 * @see org.argand.core.circuit.FittedCircuit.Status
	 * @model instanceClass="org.argand.core.circuit.FittedCircuit$Status"
	 * @generated
	 */
	public EDataType getEstimateStatus() {
		return estimateStatusEDataType;
	}

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	public ModelFactory getModelFactory() {
		return (ModelFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		projectNodeEClass = createEClass(PROJECT_NODE);
		createEAttribute(projectNodeEClass, PROJECT_NODE__NOTES);
		createEReference(projectNodeEClass, PROJECT_NODE__SAMPLE);
		createEReference(projectNodeEClass, PROJECT_NODE__DATASET);
		createEReference(projectNodeEClass, PROJECT_NODE__CIRCUIT);
		createEReference(projectNodeEClass, PROJECT_NODE__RESULT);
		createEReference(projectNodeEClass, PROJECT_NODE__PROPERTY);

		itemNodeEClass = createEClass(ITEM_NODE);
		createEAttribute(itemNodeEClass, ITEM_NODE__ID);
		createEAttribute(itemNodeEClass, ITEM_NODE__NAME);
		createEAttribute(itemNodeEClass, ITEM_NODE__NOTES);

		sampleNodeEClass = createEClass(SAMPLE_NODE);

		datasetNodeEClass = createEClass(DATASET_NODE);
		createEAttribute(datasetNodeEClass, DATASET_NODE__SAMPLE);
		createEAttribute(datasetNodeEClass, DATASET_NODE__MASK);
		createEReference(datasetNodeEClass, DATASET_NODE__DATA);
		createEAttribute(datasetNodeEClass, DATASET_NODE__HIDDEN);
		createEAttribute(datasetNodeEClass, DATASET_NODE__COLOUR);
		createEAttribute(datasetNodeEClass, DATASET_NODE__FIT);
		createEReference(datasetNodeEClass, DATASET_NODE__SETUP);

		circuitNodeEClass = createEClass(CIRCUIT_NODE);
		createEAttribute(circuitNodeEClass, CIRCUIT_NODE__TEXT);
		createEReference(circuitNodeEClass, CIRCUIT_NODE__PARAMETER);

		parameterNodeEClass = createEClass(PARAMETER_NODE);
		createEAttribute(parameterNodeEClass, PARAMETER_NODE__NAME);
		createEAttribute(parameterNodeEClass, PARAMETER_NODE__VALUE);
		createEAttribute(parameterNodeEClass, PARAMETER_NODE__FIXED);
		createEAttribute(parameterNodeEClass, PARAMETER_NODE__MIN);
		createEAttribute(parameterNodeEClass, PARAMETER_NODE__MAX);

		resultNodeEClass = createEClass(RESULT_NODE);
		createEReference(resultNodeEClass, RESULT_NODE__INPUT);
		createEReference(resultNodeEClass, RESULT_NODE__VALUE);
		createEReference(resultNodeEClass, RESULT_NODE__FIT);
		createEReference(resultNodeEClass, RESULT_NODE__TABLE);
		createEReference(resultNodeEClass, RESULT_NODE__PLOT);
		createEReference(resultNodeEClass, RESULT_NODE__NOTICE);
		createEReference(resultNodeEClass, RESULT_NODE__DATA);
		createEReference(resultNodeEClass, RESULT_NODE__PROVENANCE);

		linkNodeEClass = createEClass(LINK_NODE);
		createEAttribute(linkNodeEClass, LINK_NODE__DATASET);
		createEAttribute(linkNodeEClass, LINK_NODE__CHECKSUM);
		createEAttribute(linkNodeEClass, LINK_NODE__CONDITIONS);

		dataNodeEClass = createEClass(DATA_NODE);
		createEAttribute(dataNodeEClass, DATA_NODE__FREQUENCY);
		createEAttribute(dataNodeEClass, DATA_NODE__REAL);
		createEAttribute(dataNodeEClass, DATA_NODE__IMAGINARY);
		createEAttribute(dataNodeEClass, DATA_NODE__TIME);
		createEAttribute(dataNodeEClass, DATA_NODE__CURRENT);
		createEReference(dataNodeEClass, DATA_NODE__VOLTAGE);
		createEReference(dataNodeEClass, DATA_NODE__ORIGIN);
		createEReference(dataNodeEClass, DATA_NODE__CONDITION);
		createEReference(dataNodeEClass, DATA_NODE__NOTICE);
		createEReference(dataNodeEClass, DATA_NODE__QUALITY);

		channelNodeEClass = createEClass(CHANNEL_NODE);
		createEAttribute(channelNodeEClass, CHANNEL_NODE__VALUES);

		originNodeEClass = createEClass(ORIGIN_NODE);
		createEAttribute(originNodeEClass, ORIGIN_NODE__FILE);
		createEAttribute(originNodeEClass, ORIGIN_NODE__INDEX);
		createEAttribute(originNodeEClass, ORIGIN_NODE__FORMAT);
		createEAttribute(originNodeEClass, ORIGIN_NODE__SIMULATED);

		valueNodeEClass = createEClass(VALUE_NODE);
		createEAttribute(valueNodeEClass, VALUE_NODE__TEXT);
		createEAttribute(valueNodeEClass, VALUE_NODE__NUMBER);
		createEAttribute(valueNodeEClass, VALUE_NODE__UNIT);
		createEAttribute(valueNodeEClass, VALUE_NODE__STDERR);

		entryNodeEClass = createEClass(ENTRY_NODE);
		createEAttribute(entryNodeEClass, ENTRY_NODE__KEY);
		createEAttribute(entryNodeEClass, ENTRY_NODE__LABEL);

		noticeNodeEClass = createEClass(NOTICE_NODE);
		createEAttribute(noticeNodeEClass, NOTICE_NODE__LEVEL);
		createEAttribute(noticeNodeEClass, NOTICE_NODE__TEXT);

		fitNodeEClass = createEClass(FIT_NODE);
		createEAttribute(fitNodeEClass, FIT_NODE__CIRCUIT);
		createEAttribute(fitNodeEClass, FIT_NODE__MODEL);
		createEAttribute(fitNodeEClass, FIT_NODE__CHI2);
		createEAttribute(fitNodeEClass, FIT_NODE__BIC);
		createEAttribute(fitNodeEClass, FIT_NODE__FREQUENCIES);
		createEReference(fitNodeEClass, FIT_NODE__ESTIMATE);

		estimateNodeEClass = createEClass(ESTIMATE_NODE);
		createEAttribute(estimateNodeEClass, ESTIMATE_NODE__NAME);
		createEAttribute(estimateNodeEClass, ESTIMATE_NODE__ALIAS);
		createEAttribute(estimateNodeEClass, ESTIMATE_NODE__VALUE);
		createEAttribute(estimateNodeEClass, ESTIMATE_NODE__STDERR);
		createEAttribute(estimateNodeEClass, ESTIMATE_NODE__UNIT);
		createEAttribute(estimateNodeEClass, ESTIMATE_NODE__STATUS);

		tableNodeEClass = createEClass(TABLE_NODE);
		createEAttribute(tableNodeEClass, TABLE_NODE__ID);
		createEAttribute(tableNodeEClass, TABLE_NODE__TITLE);
		createEAttribute(tableNodeEClass, TABLE_NODE__ROWS);
		createEReference(tableNodeEClass, TABLE_NODE__COLUMN);

		columnNodeEClass = createEClass(COLUMN_NODE);
		createEAttribute(columnNodeEClass, COLUMN_NODE__KEY);
		createEAttribute(columnNodeEClass, COLUMN_NODE__LABEL);
		createEAttribute(columnNodeEClass, COLUMN_NODE__UNIT);
		createEAttribute(columnNodeEClass, COLUMN_NODE__VALUES);
		createEReference(columnNodeEClass, COLUMN_NODE__CELL);

		cellNodeEClass = createEClass(CELL_NODE);
		createEAttribute(cellNodeEClass, CELL_NODE__ROW);

		plotNodeEClass = createEClass(PLOT_NODE);
		createEAttribute(plotNodeEClass, PLOT_NODE__ID);
		createEAttribute(plotNodeEClass, PLOT_NODE__TITLE);
		createEAttribute(plotNodeEClass, PLOT_NODE__EQUAL_SCALES);
		createEReference(plotNodeEClass, PLOT_NODE__X);
		createEReference(plotNodeEClass, PLOT_NODE__Y);
		createEReference(plotNodeEClass, PLOT_NODE__SERIES);

		axisNodeEClass = createEClass(AXIS_NODE);
		createEAttribute(axisNodeEClass, AXIS_NODE__LABEL);
		createEAttribute(axisNodeEClass, AXIS_NODE__UNIT);
		createEAttribute(axisNodeEClass, AXIS_NODE__LOGARITHMIC);

		seriesNodeEClass = createEClass(SERIES_NODE);
		createEAttribute(seriesNodeEClass, SERIES_NODE__LABEL);
		createEAttribute(seriesNodeEClass, SERIES_NODE__STYLE);
		createEAttribute(seriesNodeEClass, SERIES_NODE__X);
		createEAttribute(seriesNodeEClass, SERIES_NODE__Y);
		createEAttribute(seriesNodeEClass, SERIES_NODE__Z);

		provenanceNodeEClass = createEClass(PROVENANCE_NODE);
		createEAttribute(provenanceNodeEClass, PROVENANCE_NODE__WORKFLOW);
		createEAttribute(provenanceNodeEClass, PROVENANCE_NODE__SEED);
		createEReference(provenanceNodeEClass, PROVENANCE_NODE__SETTING);
		createEReference(provenanceNodeEClass, PROVENANCE_NODE__SOURCE);
		createEReference(provenanceNodeEClass, PROVENANCE_NODE__VERSION);

		sourceNodeEClass = createEClass(SOURCE_NODE);
		createEAttribute(sourceNodeEClass, SOURCE_NODE__CHECKSUM);
		createEReference(sourceNodeEClass, SOURCE_NODE__ORIGIN);

		propertyNodeEClass = createEClass(PROPERTY_NODE);
		createEAttribute(propertyNodeEClass, PROPERTY_NODE__KEY);
		createEAttribute(propertyNodeEClass, PROPERTY_NODE__VALUE);

		// Create data types
		numbersEDataType = createEDataType(NUMBERS);
		maskEDataType = createEDataType(MASK);
		noticeLevelEDataType = createEDataType(NOTICE_LEVEL);
		seriesStyleEDataType = createEDataType(SERIES_STYLE);
		estimateStatusEDataType = createEDataType(ESTIMATE_STATUS);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		sampleNodeEClass.getESuperTypes().add(this.getItemNode());
		datasetNodeEClass.getESuperTypes().add(this.getItemNode());
		circuitNodeEClass.getESuperTypes().add(this.getItemNode());
		resultNodeEClass.getESuperTypes().add(this.getItemNode());
		entryNodeEClass.getESuperTypes().add(this.getValueNode());
		cellNodeEClass.getESuperTypes().add(this.getValueNode());

		// Initialize classes and features; add operations and parameters
		initEClass(projectNodeEClass, ProjectNode.class, "ProjectNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProjectNode_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, ProjectNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProjectNode_Sample(), this.getSampleNode(), null, "sample", null, 0, -1, ProjectNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProjectNode_Dataset(), this.getDatasetNode(), null, "dataset", null, 0, -1, ProjectNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProjectNode_Circuit(), this.getCircuitNode(), null, "circuit", null, 0, -1, ProjectNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProjectNode_Result(), this.getResultNode(), null, "result", null, 0, -1, ProjectNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProjectNode_Property(), this.getPropertyNode(), null, "property", null, 0, -1, ProjectNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(itemNodeEClass, ItemNode.class, "ItemNode", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getItemNode_Id(), ecorePackage.getEString(), "id", null, 1, 1, ItemNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getItemNode_Name(), ecorePackage.getEString(), "name", null, 1, 1, ItemNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getItemNode_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, ItemNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sampleNodeEClass, SampleNode.class, "SampleNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(datasetNodeEClass, DatasetNode.class, "DatasetNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDatasetNode_Sample(), ecorePackage.getEString(), "sample", null, 0, 1, DatasetNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDatasetNode_Mask(), this.getMask(), "mask", null, 0, 1, DatasetNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDatasetNode_Data(), this.getDataNode(), null, "data", null, 1, 1, DatasetNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDatasetNode_Hidden(), ecorePackage.getEBoolean(), "hidden", null, 0, 1, DatasetNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDatasetNode_Colour(), ecorePackage.getEString(), "colour", null, 0, 1, DatasetNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDatasetNode_Fit(), ecorePackage.getEString(), "fit", null, 0, 1, DatasetNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDatasetNode_Setup(), this.getPropertyNode(), null, "setup", null, 0, -1, DatasetNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(circuitNodeEClass, CircuitNode.class, "CircuitNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCircuitNode_Text(), ecorePackage.getEString(), "text", null, 1, 1, CircuitNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCircuitNode_Parameter(), this.getParameterNode(), null, "parameter", null, 0, -1, CircuitNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(parameterNodeEClass, ParameterNode.class, "ParameterNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getParameterNode_Name(), ecorePackage.getEString(), "name", null, 1, 1, ParameterNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameterNode_Value(), ecorePackage.getEDoubleObject(), "value", null, 0, 1, ParameterNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameterNode_Fixed(), ecorePackage.getEBoolean(), "fixed", null, 0, 1, ParameterNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameterNode_Min(), ecorePackage.getEDoubleObject(), "min", null, 0, 1, ParameterNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameterNode_Max(), ecorePackage.getEDoubleObject(), "max", null, 0, 1, ParameterNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(resultNodeEClass, ResultNode.class, "ResultNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getResultNode_Input(), this.getLinkNode(), null, "input", null, 0, -1, ResultNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResultNode_Value(), this.getEntryNode(), null, "value", null, 0, -1, ResultNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResultNode_Fit(), this.getFitNode(), null, "fit", null, 0, -1, ResultNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResultNode_Table(), this.getTableNode(), null, "table", null, 0, -1, ResultNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResultNode_Plot(), this.getPlotNode(), null, "plot", null, 0, -1, ResultNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResultNode_Notice(), this.getNoticeNode(), null, "notice", null, 0, -1, ResultNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResultNode_Data(), this.getDataNode(), null, "data", null, 0, -1, ResultNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResultNode_Provenance(), this.getProvenanceNode(), null, "provenance", null, 0, 1, ResultNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(linkNodeEClass, LinkNode.class, "LinkNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLinkNode_Dataset(), ecorePackage.getEString(), "dataset", null, 1, 1, LinkNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinkNode_Checksum(), ecorePackage.getEString(), "checksum", null, 1, 1, LinkNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinkNode_Conditions(), ecorePackage.getEString(), "conditions", null, 1, 1, LinkNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dataNodeEClass, DataNode.class, "DataNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDataNode_Frequency(), this.getNumbers(), "frequency", null, 0, 1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataNode_Real(), this.getNumbers(), "real", null, 0, 1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataNode_Imaginary(), this.getNumbers(), "imaginary", null, 0, 1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataNode_Time(), this.getNumbers(), "time", null, 0, 1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataNode_Current(), this.getNumbers(), "current", null, 0, 1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataNode_Voltage(), this.getChannelNode(), null, "voltage", null, 0, -1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataNode_Origin(), this.getOriginNode(), null, "origin", null, 1, 1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataNode_Condition(), this.getEntryNode(), null, "condition", null, 0, -1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataNode_Notice(), this.getNoticeNode(), null, "notice", null, 0, -1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataNode_Quality(), this.getPropertyNode(), null, "quality", null, 0, -1, DataNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(channelNodeEClass, ChannelNode.class, "ChannelNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getChannelNode_Values(), this.getNumbers(), "values", null, 1, 1, ChannelNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(originNodeEClass, OriginNode.class, "OriginNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getOriginNode_File(), ecorePackage.getEString(), "file", null, 1, 1, OriginNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOriginNode_Index(), ecorePackage.getEInt(), "index", null, 0, 1, OriginNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOriginNode_Format(), ecorePackage.getEString(), "format", null, 1, 1, OriginNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOriginNode_Simulated(), ecorePackage.getEBoolean(), "simulated", null, 0, 1, OriginNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(valueNodeEClass, ValueNode.class, "ValueNode", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getValueNode_Text(), ecorePackage.getEString(), "text", null, 0, 1, ValueNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValueNode_Number(), ecorePackage.getEDoubleObject(), "number", null, 0, 1, ValueNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValueNode_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, ValueNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValueNode_Stderr(), ecorePackage.getEDoubleObject(), "stderr", null, 0, 1, ValueNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(entryNodeEClass, EntryNode.class, "EntryNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEntryNode_Key(), ecorePackage.getEString(), "key", null, 1, 1, EntryNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEntryNode_Label(), ecorePackage.getEString(), "label", null, 0, 1, EntryNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(noticeNodeEClass, NoticeNode.class, "NoticeNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNoticeNode_Level(), this.getNoticeLevel(), "level", null, 1, 1, NoticeNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNoticeNode_Text(), ecorePackage.getEString(), "text", null, 1, 1, NoticeNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(fitNodeEClass, FitNode.class, "FitNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFitNode_Circuit(), ecorePackage.getEString(), "circuit", null, 1, 1, FitNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFitNode_Model(), ecorePackage.getEString(), "model", null, 1, 1, FitNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFitNode_Chi2(), ecorePackage.getEDoubleObject(), "chi2", null, 1, 1, FitNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFitNode_Bic(), ecorePackage.getEDoubleObject(), "bic", null, 1, 1, FitNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFitNode_Frequencies(), this.getNumbers(), "frequencies", null, 1, 1, FitNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getFitNode_Estimate(), this.getEstimateNode(), null, "estimate", null, 0, -1, FitNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(estimateNodeEClass, EstimateNode.class, "EstimateNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEstimateNode_Name(), ecorePackage.getEString(), "name", null, 1, 1, EstimateNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateNode_Alias(), ecorePackage.getEString(), "alias", null, 0, 1, EstimateNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateNode_Value(), ecorePackage.getEDoubleObject(), "value", null, 1, 1, EstimateNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateNode_Stderr(), ecorePackage.getEDoubleObject(), "stderr", null, 1, 1, EstimateNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateNode_Unit(), ecorePackage.getEString(), "unit", null, 1, 1, EstimateNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateNode_Status(), this.getEstimateStatus(), "status", null, 1, 1, EstimateNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(tableNodeEClass, TableNode.class, "TableNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTableNode_Id(), ecorePackage.getEString(), "id", null, 1, 1, TableNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTableNode_Title(), ecorePackage.getEString(), "title", null, 1, 1, TableNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTableNode_Rows(), ecorePackage.getEInt(), "rows", null, 0, 1, TableNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTableNode_Column(), this.getColumnNode(), null, "column", null, 0, -1, TableNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(columnNodeEClass, ColumnNode.class, "ColumnNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getColumnNode_Key(), ecorePackage.getEString(), "key", null, 1, 1, ColumnNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getColumnNode_Label(), ecorePackage.getEString(), "label", null, 1, 1, ColumnNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getColumnNode_Unit(), ecorePackage.getEString(), "unit", null, 1, 1, ColumnNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getColumnNode_Values(), this.getNumbers(), "values", null, 1, 1, ColumnNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getColumnNode_Cell(), this.getCellNode(), null, "cell", null, 0, -1, ColumnNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(cellNodeEClass, CellNode.class, "CellNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCellNode_Row(), ecorePackage.getEInt(), "row", null, 0, 1, CellNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(plotNodeEClass, PlotNode.class, "PlotNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPlotNode_Id(), ecorePackage.getEString(), "id", null, 1, 1, PlotNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlotNode_Title(), ecorePackage.getEString(), "title", null, 1, 1, PlotNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlotNode_EqualScales(), ecorePackage.getEBoolean(), "equalScales", null, 0, 1, PlotNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlotNode_X(), this.getAxisNode(), null, "x", null, 1, 1, PlotNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlotNode_Y(), this.getAxisNode(), null, "y", null, 1, 1, PlotNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlotNode_Series(), this.getSeriesNode(), null, "series", null, 0, -1, PlotNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(axisNodeEClass, AxisNode.class, "AxisNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAxisNode_Label(), ecorePackage.getEString(), "label", null, 1, 1, AxisNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAxisNode_Unit(), ecorePackage.getEString(), "unit", null, 1, 1, AxisNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAxisNode_Logarithmic(), ecorePackage.getEBoolean(), "logarithmic", null, 0, 1, AxisNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(seriesNodeEClass, SeriesNode.class, "SeriesNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSeriesNode_Label(), ecorePackage.getEString(), "label", null, 1, 1, SeriesNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSeriesNode_Style(), this.getSeriesStyle(), "style", null, 1, 1, SeriesNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSeriesNode_X(), this.getNumbers(), "x", null, 1, 1, SeriesNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSeriesNode_Y(), this.getNumbers(), "y", null, 1, 1, SeriesNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSeriesNode_Z(), this.getNumbers(), "z", null, 1, 1, SeriesNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(provenanceNodeEClass, ProvenanceNode.class, "ProvenanceNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProvenanceNode_Workflow(), ecorePackage.getEString(), "workflow", null, 1, 1, ProvenanceNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProvenanceNode_Seed(), ecorePackage.getELong(), "seed", null, 0, 1, ProvenanceNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProvenanceNode_Setting(), this.getPropertyNode(), null, "setting", null, 0, -1, ProvenanceNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProvenanceNode_Source(), this.getSourceNode(), null, "source", null, 0, -1, ProvenanceNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProvenanceNode_Version(), this.getPropertyNode(), null, "version", null, 0, -1, ProvenanceNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sourceNodeEClass, SourceNode.class, "SourceNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSourceNode_Checksum(), ecorePackage.getEString(), "checksum", null, 1, 1, SourceNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSourceNode_Origin(), this.getOriginNode(), null, "origin", null, 1, 1, SourceNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(propertyNodeEClass, PropertyNode.class, "PropertyNode", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPropertyNode_Key(), ecorePackage.getEString(), "key", null, 1, 1, PropertyNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPropertyNode_Value(), ecorePackage.getEString(), "value", null, 1, 1, PropertyNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize data types
		initEDataType(numbersEDataType, double[].class, "Numbers", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(maskEDataType, BitSet.class, "Mask", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(noticeLevelEDataType, Notice.Level.class, "NoticeLevel", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(seriesStyleEDataType, Series.Style.class, "SeriesStyle", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(estimateStatusEDataType, FittedCircuit.Status.class, "EstimateStatus", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http:///org/eclipse/emf/ecore/util/ExtendedMetaData
		createExtendedMetaDataAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http:///org/eclipse/emf/ecore/util/ExtendedMetaData</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createExtendedMetaDataAnnotations() {
		String source = "http:///org/eclipse/emf/ecore/util/ExtendedMetaData";
		addAnnotation
		  (projectNodeEClass,
		   source,
		   new String[] {
			   "name", "project"
		   });
	}

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public interface Literals {
		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.ProjectNode <em>Project Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ProjectNode
		 * @see org.argand.project.internal.model.ModelPackage#getProjectNode()
		 * @generated
		 */
		public static final EClass PROJECT_NODE = eINSTANCE.getProjectNode();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROJECT_NODE__NOTES = eINSTANCE.getProjectNode_Notes();

		/**
		 * The meta object literal for the '<em><b>Sample</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT_NODE__SAMPLE = eINSTANCE.getProjectNode_Sample();

		/**
		 * The meta object literal for the '<em><b>Dataset</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT_NODE__DATASET = eINSTANCE.getProjectNode_Dataset();

		/**
		 * The meta object literal for the '<em><b>Circuit</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT_NODE__CIRCUIT = eINSTANCE.getProjectNode_Circuit();

		/**
		 * The meta object literal for the '<em><b>Result</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT_NODE__RESULT = eINSTANCE.getProjectNode_Result();

		/**
		 * The meta object literal for the '<em><b>Property</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT_NODE__PROPERTY = eINSTANCE.getProjectNode_Property();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.ItemNode <em>Item Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ItemNode
		 * @see org.argand.project.internal.model.ModelPackage#getItemNode()
		 * @generated
		 */
		public static final EClass ITEM_NODE = eINSTANCE.getItemNode();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ITEM_NODE__ID = eINSTANCE.getItemNode_Id();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ITEM_NODE__NAME = eINSTANCE.getItemNode_Name();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ITEM_NODE__NOTES = eINSTANCE.getItemNode_Notes();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.SampleNode <em>Sample Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.SampleNode
		 * @see org.argand.project.internal.model.ModelPackage#getSampleNode()
		 * @generated
		 */
		public static final EClass SAMPLE_NODE = eINSTANCE.getSampleNode();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.DatasetNode <em>Dataset Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.DatasetNode
		 * @see org.argand.project.internal.model.ModelPackage#getDatasetNode()
		 * @generated
		 */
		public static final EClass DATASET_NODE = eINSTANCE.getDatasetNode();

		/**
		 * The meta object literal for the '<em><b>Sample</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATASET_NODE__SAMPLE = eINSTANCE.getDatasetNode_Sample();

		/**
		 * The meta object literal for the '<em><b>Mask</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATASET_NODE__MASK = eINSTANCE.getDatasetNode_Mask();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATASET_NODE__DATA = eINSTANCE.getDatasetNode_Data();

		/**
		 * The meta object literal for the '<em><b>Hidden</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATASET_NODE__HIDDEN = eINSTANCE.getDatasetNode_Hidden();

		/**
		 * The meta object literal for the '<em><b>Colour</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATASET_NODE__COLOUR = eINSTANCE.getDatasetNode_Colour();

		/**
		 * The meta object literal for the '<em><b>Fit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATASET_NODE__FIT = eINSTANCE.getDatasetNode_Fit();

		/**
		 * The meta object literal for the '<em><b>Setup</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATASET_NODE__SETUP = eINSTANCE.getDatasetNode_Setup();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.CircuitNode <em>Circuit Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.CircuitNode
		 * @see org.argand.project.internal.model.ModelPackage#getCircuitNode()
		 * @generated
		 */
		public static final EClass CIRCUIT_NODE = eINSTANCE.getCircuitNode();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CIRCUIT_NODE__TEXT = eINSTANCE.getCircuitNode_Text();

		/**
		 * The meta object literal for the '<em><b>Parameter</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference CIRCUIT_NODE__PARAMETER = eINSTANCE.getCircuitNode_Parameter();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.ParameterNode <em>Parameter Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ParameterNode
		 * @see org.argand.project.internal.model.ModelPackage#getParameterNode()
		 * @generated
		 */
		public static final EClass PARAMETER_NODE = eINSTANCE.getParameterNode();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PARAMETER_NODE__NAME = eINSTANCE.getParameterNode_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PARAMETER_NODE__VALUE = eINSTANCE.getParameterNode_Value();

		/**
		 * The meta object literal for the '<em><b>Fixed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PARAMETER_NODE__FIXED = eINSTANCE.getParameterNode_Fixed();

		/**
		 * The meta object literal for the '<em><b>Min</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PARAMETER_NODE__MIN = eINSTANCE.getParameterNode_Min();

		/**
		 * The meta object literal for the '<em><b>Max</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PARAMETER_NODE__MAX = eINSTANCE.getParameterNode_Max();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.ResultNode <em>Result Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ResultNode
		 * @see org.argand.project.internal.model.ModelPackage#getResultNode()
		 * @generated
		 */
		public static final EClass RESULT_NODE = eINSTANCE.getResultNode();

		/**
		 * The meta object literal for the '<em><b>Input</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_NODE__INPUT = eINSTANCE.getResultNode_Input();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_NODE__VALUE = eINSTANCE.getResultNode_Value();

		/**
		 * The meta object literal for the '<em><b>Fit</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_NODE__FIT = eINSTANCE.getResultNode_Fit();

		/**
		 * The meta object literal for the '<em><b>Table</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_NODE__TABLE = eINSTANCE.getResultNode_Table();

		/**
		 * The meta object literal for the '<em><b>Plot</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_NODE__PLOT = eINSTANCE.getResultNode_Plot();

		/**
		 * The meta object literal for the '<em><b>Notice</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_NODE__NOTICE = eINSTANCE.getResultNode_Notice();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_NODE__DATA = eINSTANCE.getResultNode_Data();

		/**
		 * The meta object literal for the '<em><b>Provenance</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_NODE__PROVENANCE = eINSTANCE.getResultNode_Provenance();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.LinkNode <em>Link Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.LinkNode
		 * @see org.argand.project.internal.model.ModelPackage#getLinkNode()
		 * @generated
		 */
		public static final EClass LINK_NODE = eINSTANCE.getLinkNode();

		/**
		 * The meta object literal for the '<em><b>Dataset</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINK_NODE__DATASET = eINSTANCE.getLinkNode_Dataset();

		/**
		 * The meta object literal for the '<em><b>Checksum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINK_NODE__CHECKSUM = eINSTANCE.getLinkNode_Checksum();

		/**
		 * The meta object literal for the '<em><b>Conditions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINK_NODE__CONDITIONS = eINSTANCE.getLinkNode_Conditions();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.DataNode <em>Data Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.DataNode
		 * @see org.argand.project.internal.model.ModelPackage#getDataNode()
		 * @generated
		 */
		public static final EClass DATA_NODE = eINSTANCE.getDataNode();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_NODE__FREQUENCY = eINSTANCE.getDataNode_Frequency();

		/**
		 * The meta object literal for the '<em><b>Real</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_NODE__REAL = eINSTANCE.getDataNode_Real();

		/**
		 * The meta object literal for the '<em><b>Imaginary</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_NODE__IMAGINARY = eINSTANCE.getDataNode_Imaginary();

		/**
		 * The meta object literal for the '<em><b>Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_NODE__TIME = eINSTANCE.getDataNode_Time();

		/**
		 * The meta object literal for the '<em><b>Current</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_NODE__CURRENT = eINSTANCE.getDataNode_Current();

		/**
		 * The meta object literal for the '<em><b>Voltage</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_NODE__VOLTAGE = eINSTANCE.getDataNode_Voltage();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_NODE__ORIGIN = eINSTANCE.getDataNode_Origin();

		/**
		 * The meta object literal for the '<em><b>Condition</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_NODE__CONDITION = eINSTANCE.getDataNode_Condition();

		/**
		 * The meta object literal for the '<em><b>Notice</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_NODE__NOTICE = eINSTANCE.getDataNode_Notice();

		/**
		 * The meta object literal for the '<em><b>Quality</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_NODE__QUALITY = eINSTANCE.getDataNode_Quality();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.ChannelNode <em>Channel Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ChannelNode
		 * @see org.argand.project.internal.model.ModelPackage#getChannelNode()
		 * @generated
		 */
		public static final EClass CHANNEL_NODE = eINSTANCE.getChannelNode();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CHANNEL_NODE__VALUES = eINSTANCE.getChannelNode_Values();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.OriginNode <em>Origin Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.OriginNode
		 * @see org.argand.project.internal.model.ModelPackage#getOriginNode()
		 * @generated
		 */
		public static final EClass ORIGIN_NODE = eINSTANCE.getOriginNode();

		/**
		 * The meta object literal for the '<em><b>File</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ORIGIN_NODE__FILE = eINSTANCE.getOriginNode_File();

		/**
		 * The meta object literal for the '<em><b>Index</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ORIGIN_NODE__INDEX = eINSTANCE.getOriginNode_Index();

		/**
		 * The meta object literal for the '<em><b>Format</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ORIGIN_NODE__FORMAT = eINSTANCE.getOriginNode_Format();

		/**
		 * The meta object literal for the '<em><b>Simulated</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ORIGIN_NODE__SIMULATED = eINSTANCE.getOriginNode_Simulated();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.ValueNode <em>Value Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ValueNode
		 * @see org.argand.project.internal.model.ModelPackage#getValueNode()
		 * @generated
		 */
		public static final EClass VALUE_NODE = eINSTANCE.getValueNode();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUE_NODE__TEXT = eINSTANCE.getValueNode_Text();

		/**
		 * The meta object literal for the '<em><b>Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUE_NODE__NUMBER = eINSTANCE.getValueNode_Number();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUE_NODE__UNIT = eINSTANCE.getValueNode_Unit();

		/**
		 * The meta object literal for the '<em><b>Stderr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUE_NODE__STDERR = eINSTANCE.getValueNode_Stderr();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.EntryNode <em>Entry Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.EntryNode
		 * @see org.argand.project.internal.model.ModelPackage#getEntryNode()
		 * @generated
		 */
		public static final EClass ENTRY_NODE = eINSTANCE.getEntryNode();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ENTRY_NODE__KEY = eINSTANCE.getEntryNode_Key();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ENTRY_NODE__LABEL = eINSTANCE.getEntryNode_Label();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.NoticeNode <em>Notice Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.NoticeNode
		 * @see org.argand.project.internal.model.ModelPackage#getNoticeNode()
		 * @generated
		 */
		public static final EClass NOTICE_NODE = eINSTANCE.getNoticeNode();

		/**
		 * The meta object literal for the '<em><b>Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute NOTICE_NODE__LEVEL = eINSTANCE.getNoticeNode_Level();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute NOTICE_NODE__TEXT = eINSTANCE.getNoticeNode_Text();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.FitNode <em>Fit Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.FitNode
		 * @see org.argand.project.internal.model.ModelPackage#getFitNode()
		 * @generated
		 */
		public static final EClass FIT_NODE = eINSTANCE.getFitNode();

		/**
		 * The meta object literal for the '<em><b>Circuit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FIT_NODE__CIRCUIT = eINSTANCE.getFitNode_Circuit();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FIT_NODE__MODEL = eINSTANCE.getFitNode_Model();

		/**
		 * The meta object literal for the '<em><b>Chi2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FIT_NODE__CHI2 = eINSTANCE.getFitNode_Chi2();

		/**
		 * The meta object literal for the '<em><b>Bic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FIT_NODE__BIC = eINSTANCE.getFitNode_Bic();

		/**
		 * The meta object literal for the '<em><b>Frequencies</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FIT_NODE__FREQUENCIES = eINSTANCE.getFitNode_Frequencies();

		/**
		 * The meta object literal for the '<em><b>Estimate</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference FIT_NODE__ESTIMATE = eINSTANCE.getFitNode_Estimate();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.EstimateNode <em>Estimate Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.EstimateNode
		 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode()
		 * @generated
		 */
		public static final EClass ESTIMATE_NODE = eINSTANCE.getEstimateNode();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_NODE__NAME = eINSTANCE.getEstimateNode_Name();

		/**
		 * The meta object literal for the '<em><b>Alias</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_NODE__ALIAS = eINSTANCE.getEstimateNode_Alias();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_NODE__VALUE = eINSTANCE.getEstimateNode_Value();

		/**
		 * The meta object literal for the '<em><b>Stderr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_NODE__STDERR = eINSTANCE.getEstimateNode_Stderr();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_NODE__UNIT = eINSTANCE.getEstimateNode_Unit();

		/**
		 * The meta object literal for the '<em><b>Status</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_NODE__STATUS = eINSTANCE.getEstimateNode_Status();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.TableNode <em>Table Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.TableNode
		 * @see org.argand.project.internal.model.ModelPackage#getTableNode()
		 * @generated
		 */
		public static final EClass TABLE_NODE = eINSTANCE.getTableNode();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TABLE_NODE__ID = eINSTANCE.getTableNode_Id();

		/**
		 * The meta object literal for the '<em><b>Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TABLE_NODE__TITLE = eINSTANCE.getTableNode_Title();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TABLE_NODE__ROWS = eINSTANCE.getTableNode_Rows();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference TABLE_NODE__COLUMN = eINSTANCE.getTableNode_Column();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.ColumnNode <em>Column Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ColumnNode
		 * @see org.argand.project.internal.model.ModelPackage#getColumnNode()
		 * @generated
		 */
		public static final EClass COLUMN_NODE = eINSTANCE.getColumnNode();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COLUMN_NODE__KEY = eINSTANCE.getColumnNode_Key();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COLUMN_NODE__LABEL = eINSTANCE.getColumnNode_Label();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COLUMN_NODE__UNIT = eINSTANCE.getColumnNode_Unit();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COLUMN_NODE__VALUES = eINSTANCE.getColumnNode_Values();

		/**
		 * The meta object literal for the '<em><b>Cell</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference COLUMN_NODE__CELL = eINSTANCE.getColumnNode_Cell();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.CellNode <em>Cell Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.CellNode
		 * @see org.argand.project.internal.model.ModelPackage#getCellNode()
		 * @generated
		 */
		public static final EClass CELL_NODE = eINSTANCE.getCellNode();

		/**
		 * The meta object literal for the '<em><b>Row</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CELL_NODE__ROW = eINSTANCE.getCellNode_Row();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.PlotNode <em>Plot Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.PlotNode
		 * @see org.argand.project.internal.model.ModelPackage#getPlotNode()
		 * @generated
		 */
		public static final EClass PLOT_NODE = eINSTANCE.getPlotNode();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PLOT_NODE__ID = eINSTANCE.getPlotNode_Id();

		/**
		 * The meta object literal for the '<em><b>Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PLOT_NODE__TITLE = eINSTANCE.getPlotNode_Title();

		/**
		 * The meta object literal for the '<em><b>Equal Scales</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PLOT_NODE__EQUAL_SCALES = eINSTANCE.getPlotNode_EqualScales();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PLOT_NODE__X = eINSTANCE.getPlotNode_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PLOT_NODE__Y = eINSTANCE.getPlotNode_Y();

		/**
		 * The meta object literal for the '<em><b>Series</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PLOT_NODE__SERIES = eINSTANCE.getPlotNode_Series();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.AxisNode <em>Axis Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.AxisNode
		 * @see org.argand.project.internal.model.ModelPackage#getAxisNode()
		 * @generated
		 */
		public static final EClass AXIS_NODE = eINSTANCE.getAxisNode();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute AXIS_NODE__LABEL = eINSTANCE.getAxisNode_Label();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute AXIS_NODE__UNIT = eINSTANCE.getAxisNode_Unit();

		/**
		 * The meta object literal for the '<em><b>Logarithmic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute AXIS_NODE__LOGARITHMIC = eINSTANCE.getAxisNode_Logarithmic();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.SeriesNode <em>Series Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.SeriesNode
		 * @see org.argand.project.internal.model.ModelPackage#getSeriesNode()
		 * @generated
		 */
		public static final EClass SERIES_NODE = eINSTANCE.getSeriesNode();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SERIES_NODE__LABEL = eINSTANCE.getSeriesNode_Label();

		/**
		 * The meta object literal for the '<em><b>Style</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SERIES_NODE__STYLE = eINSTANCE.getSeriesNode_Style();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SERIES_NODE__X = eINSTANCE.getSeriesNode_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SERIES_NODE__Y = eINSTANCE.getSeriesNode_Y();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SERIES_NODE__Z = eINSTANCE.getSeriesNode_Z();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.ProvenanceNode <em>Provenance Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ProvenanceNode
		 * @see org.argand.project.internal.model.ModelPackage#getProvenanceNode()
		 * @generated
		 */
		public static final EClass PROVENANCE_NODE = eINSTANCE.getProvenanceNode();

		/**
		 * The meta object literal for the '<em><b>Workflow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROVENANCE_NODE__WORKFLOW = eINSTANCE.getProvenanceNode_Workflow();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROVENANCE_NODE__SEED = eINSTANCE.getProvenanceNode_Seed();

		/**
		 * The meta object literal for the '<em><b>Setting</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROVENANCE_NODE__SETTING = eINSTANCE.getProvenanceNode_Setting();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROVENANCE_NODE__SOURCE = eINSTANCE.getProvenanceNode_Source();

		/**
		 * The meta object literal for the '<em><b>Version</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROVENANCE_NODE__VERSION = eINSTANCE.getProvenanceNode_Version();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.SourceNode <em>Source Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.SourceNode
		 * @see org.argand.project.internal.model.ModelPackage#getSourceNode()
		 * @generated
		 */
		public static final EClass SOURCE_NODE = eINSTANCE.getSourceNode();

		/**
		 * The meta object literal for the '<em><b>Checksum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SOURCE_NODE__CHECKSUM = eINSTANCE.getSourceNode_Checksum();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SOURCE_NODE__ORIGIN = eINSTANCE.getSourceNode_Origin();

		/**
		 * The meta object literal for the '{@link org.argand.project.internal.model.PropertyNode <em>Property Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.PropertyNode
		 * @see org.argand.project.internal.model.ModelPackage#getPropertyNode()
		 * @generated
		 */
		public static final EClass PROPERTY_NODE = eINSTANCE.getPropertyNode();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROPERTY_NODE__KEY = eINSTANCE.getPropertyNode_Key();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROPERTY_NODE__VALUE = eINSTANCE.getPropertyNode_Value();

		/**
		 * The meta object literal for the '<em>Numbers</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.project.internal.model.ModelPackage#getNumbers()
		 * @generated
		 */
		public static final EDataType NUMBERS = eINSTANCE.getNumbers();

		/**
		 * The meta object literal for the '<em>Mask</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.util.BitSet
		 * @see org.argand.project.internal.model.ModelPackage#getMask()
		 * @generated
		 */
		public static final EDataType MASK = eINSTANCE.getMask();

		/**
		 * The meta object literal for the '<em>Notice Level</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.core.Notice.Level
		 * @see org.argand.project.internal.model.ModelPackage#getNoticeLevel()
		 * @generated
		 */
		public static final EDataType NOTICE_LEVEL = eINSTANCE.getNoticeLevel();

		/**
		 * The meta object literal for the '<em>Series Style</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.core.plot.Series.Style
		 * @see org.argand.project.internal.model.ModelPackage#getSeriesStyle()
		 * @generated
		 */
		public static final EDataType SERIES_STYLE = eINSTANCE.getSeriesStyle();

		/**
		 * The meta object literal for the '<em>Estimate Status</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.argand.core.circuit.FittedCircuit.Status
		 * @see org.argand.project.internal.model.ModelPackage#getEstimateStatus()
		 * @generated
		 */
		public static final EDataType ESTIMATE_STATUS = eINSTANCE.getEstimateStatus();

	}

} //ModelPackage
