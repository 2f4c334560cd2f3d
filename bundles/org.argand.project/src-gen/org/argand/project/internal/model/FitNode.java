/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fit Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A fitted circuit, and the frequencies of the points used.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.FitNode#getCircuit <em>Circuit</em>}</li>
 *   <li>{@link org.argand.project.internal.model.FitNode#getModel <em>Model</em>}</li>
 *   <li>{@link org.argand.project.internal.model.FitNode#getChi2 <em>Chi2</em>}</li>
 *   <li>{@link org.argand.project.internal.model.FitNode#getBic <em>Bic</em>}</li>
 *   <li>{@link org.argand.project.internal.model.FitNode#getFrequencies <em>Frequencies</em>}</li>
 *   <li>{@link org.argand.project.internal.model.FitNode#getEstimate <em>Estimate</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getFitNode()
 * @model kind="class"
 * @generated
 */
public class FitNode extends MinimalEObjectImpl.Container implements EObject {
	/**
	 * The default value of the '{@link #getCircuit() <em>Circuit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCircuit()
	 * @generated
	 * @ordered
	 */
	protected static final String CIRCUIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCircuit() <em>Circuit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCircuit()
	 * @generated
	 * @ordered
	 */
	protected String circuit = CIRCUIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected static final String MODEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected String model = MODEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getChi2() <em>Chi2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChi2()
	 * @generated
	 * @ordered
	 */
	protected static final Double CHI2_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getChi2() <em>Chi2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChi2()
	 * @generated
	 * @ordered
	 */
	protected Double chi2 = CHI2_EDEFAULT;

	/**
	 * The default value of the '{@link #getBic() <em>Bic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBic()
	 * @generated
	 * @ordered
	 */
	protected static final Double BIC_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBic() <em>Bic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBic()
	 * @generated
	 * @ordered
	 */
	protected Double bic = BIC_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrequencies() <em>Frequencies</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencies()
	 * @generated
	 * @ordered
	 */
	protected static final double[] FREQUENCIES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrequencies() <em>Frequencies</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencies()
	 * @generated
	 * @ordered
	 */
	protected double[] frequencies = FREQUENCIES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getEstimate() <em>Estimate</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimate()
	 * @generated
	 * @ordered
	 */
	protected EList<EstimateNode> estimate;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FitNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.FIT_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Circuit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Circuit</em>' attribute.
	 * @see #setCircuit(String)
	 * @see org.argand.project.internal.model.ModelPackage#getFitNode_Circuit()
	 * @model required="true"
	 * @generated
	 */
	public String getCircuit() {
		return circuit;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.FitNode#getCircuit <em>Circuit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCircuit the new value of the '<em>Circuit</em>' attribute.
	 * @see #getCircuit()
	 * @generated
	 */
	public void setCircuit(String newCircuit) {
		String oldCircuit = circuit;
		circuit = newCircuit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FIT_NODE__CIRCUIT, oldCircuit, circuit));
	}

	/**
	 * Returns the value of the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Model</em>' attribute.
	 * @see #setModel(String)
	 * @see org.argand.project.internal.model.ModelPackage#getFitNode_Model()
	 * @model required="true"
	 * @generated
	 */
	public String getModel() {
		return model;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.FitNode#getModel <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newModel the new value of the '<em>Model</em>' attribute.
	 * @see #getModel()
	 * @generated
	 */
	public void setModel(String newModel) {
		String oldModel = model;
		model = newModel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FIT_NODE__MODEL, oldModel, model));
	}

	/**
	 * Returns the value of the '<em><b>Chi2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Chi2</em>' attribute.
	 * @see #setChi2(Double)
	 * @see org.argand.project.internal.model.ModelPackage#getFitNode_Chi2()
	 * @model required="true"
	 * @generated
	 */
	public Double getChi2() {
		return chi2;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.FitNode#getChi2 <em>Chi2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newChi2 the new value of the '<em>Chi2</em>' attribute.
	 * @see #getChi2()
	 * @generated
	 */
	public void setChi2(Double newChi2) {
		Double oldChi2 = chi2;
		chi2 = newChi2;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FIT_NODE__CHI2, oldChi2, chi2));
	}

	/**
	 * Returns the value of the '<em><b>Bic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bic</em>' attribute.
	 * @see #setBic(Double)
	 * @see org.argand.project.internal.model.ModelPackage#getFitNode_Bic()
	 * @model required="true"
	 * @generated
	 */
	public Double getBic() {
		return bic;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.FitNode#getBic <em>Bic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBic the new value of the '<em>Bic</em>' attribute.
	 * @see #getBic()
	 * @generated
	 */
	public void setBic(Double newBic) {
		Double oldBic = bic;
		bic = newBic;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FIT_NODE__BIC, oldBic, bic));
	}

	/**
	 * Returns the value of the '<em><b>Frequencies</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Frequencies</em>' attribute.
	 * @see #setFrequencies(double[])
	 * @see org.argand.project.internal.model.ModelPackage#getFitNode_Frequencies()
	 * @model dataType="org.argand.project.internal.model.Numbers" required="true"
	 * @generated
	 */
	public double[] getFrequencies() {
		return frequencies;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.FitNode#getFrequencies <em>Frequencies</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFrequencies the new value of the '<em>Frequencies</em>' attribute.
	 * @see #getFrequencies()
	 * @generated
	 */
	public void setFrequencies(double[] newFrequencies) {
		double[] oldFrequencies = frequencies;
		frequencies = newFrequencies;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FIT_NODE__FREQUENCIES, oldFrequencies, frequencies));
	}

	/**
	 * Returns the value of the '<em><b>Estimate</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.EstimateNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Estimate</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getFitNode_Estimate()
	 * @model containment="true"
	 * @generated
	 */
	public EList<EstimateNode> getEstimate() {
		if (estimate == null) {
			estimate = new EObjectContainmentEList<EstimateNode>(EstimateNode.class, this, ModelPackage.FIT_NODE__ESTIMATE);
		}
		return estimate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.FIT_NODE__ESTIMATE:
				return ((InternalEList<?>)getEstimate()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.FIT_NODE__CIRCUIT:
				return getCircuit();
			case ModelPackage.FIT_NODE__MODEL:
				return getModel();
			case ModelPackage.FIT_NODE__CHI2:
				return getChi2();
			case ModelPackage.FIT_NODE__BIC:
				return getBic();
			case ModelPackage.FIT_NODE__FREQUENCIES:
				return getFrequencies();
			case ModelPackage.FIT_NODE__ESTIMATE:
				return getEstimate();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.FIT_NODE__CIRCUIT:
				setCircuit((String)newValue);
				return;
			case ModelPackage.FIT_NODE__MODEL:
				setModel((String)newValue);
				return;
			case ModelPackage.FIT_NODE__CHI2:
				setChi2((Double)newValue);
				return;
			case ModelPackage.FIT_NODE__BIC:
				setBic((Double)newValue);
				return;
			case ModelPackage.FIT_NODE__FREQUENCIES:
				setFrequencies((double[])newValue);
				return;
			case ModelPackage.FIT_NODE__ESTIMATE:
				getEstimate().clear();
				getEstimate().addAll((Collection<? extends EstimateNode>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.FIT_NODE__CIRCUIT:
				setCircuit(CIRCUIT_EDEFAULT);
				return;
			case ModelPackage.FIT_NODE__MODEL:
				setModel(MODEL_EDEFAULT);
				return;
			case ModelPackage.FIT_NODE__CHI2:
				setChi2(CHI2_EDEFAULT);
				return;
			case ModelPackage.FIT_NODE__BIC:
				setBic(BIC_EDEFAULT);
				return;
			case ModelPackage.FIT_NODE__FREQUENCIES:
				setFrequencies(FREQUENCIES_EDEFAULT);
				return;
			case ModelPackage.FIT_NODE__ESTIMATE:
				getEstimate().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.FIT_NODE__CIRCUIT:
				return CIRCUIT_EDEFAULT == null ? circuit != null : !CIRCUIT_EDEFAULT.equals(circuit);
			case ModelPackage.FIT_NODE__MODEL:
				return MODEL_EDEFAULT == null ? model != null : !MODEL_EDEFAULT.equals(model);
			case ModelPackage.FIT_NODE__CHI2:
				return CHI2_EDEFAULT == null ? chi2 != null : !CHI2_EDEFAULT.equals(chi2);
			case ModelPackage.FIT_NODE__BIC:
				return BIC_EDEFAULT == null ? bic != null : !BIC_EDEFAULT.equals(bic);
			case ModelPackage.FIT_NODE__FREQUENCIES:
				return FREQUENCIES_EDEFAULT == null ? frequencies != null : !FREQUENCIES_EDEFAULT.equals(frequencies);
			case ModelPackage.FIT_NODE__ESTIMATE:
				return estimate != null && !estimate.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (circuit: ");
		result.append(circuit);
		result.append(", model: ");
		result.append(model);
		result.append(", chi2: ");
		result.append(chi2);
		result.append(", bic: ");
		result.append(bic);
		result.append(", frequencies: ");
		result.append(frequencies);
		result.append(')');
		return result.toString();
	}

} // FitNode
